"""A short case that runs."""

import json
from importlib.resources import files
from pathlib import Path
from string import Template

from drivecoe.errors import InputError
from drivecoe.files import write_atomically


def new_case(name: str) -> Path:
    """Write NAME.yaml."""
    path = Path(name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml")
    if path.exists():
        raise InputError(f"{path} exists already. Choose another name.")
    template = Template((files("drivecoe.scaffold") / "case.yaml.in").read_text("utf-8"))
    write_atomically(path, template.substitute(name=json.dumps(path.stem, ensure_ascii=False)))
    return path
