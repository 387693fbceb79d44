"""docs/api.md is the list of what is public: nothing on it may go, and nothing be missing."""

import inspect
import re
from functools import cache, reduce
from importlib import import_module
from pathlib import Path

import pytest

import drivecoe
from drivecoe.case.case import Case

ROOT = Path(__file__).parents[1]


def listed():
    """The module, name and signature, if any, of each entry."""
    module = None
    for line in (ROOT / "docs" / "api.md").read_text("utf-8").splitlines():
        if heading := re.fullmatch(r"## `(.+)`", line):
            module = heading[1]
        elif line.startswith("| `"):
            for name, signature in re.findall(r"`([\w.]+)(\(.*?\))?`", line.split(" | ")[0]):
                yield module, name, signature


LISTED = list(listed())
MODULES = sorted({module for module, *_ in LISTED})


@cache
def instances():
    """For the attributes that a class sets only on its instances."""
    study = drivecoe.Study.of(Case.load({"topology": "pmg-dd"}))
    plant = study.plants["pmg-dd"]
    return {"Study": study, "Plant": plant, "Chain": plant, "InputError": drivecoe.InputError()}


class Elided:
    def __repr__(self):
        return "..."


def signature_of(thing):
    parameters = [
        each.replace(
            annotation=each.empty, default=each.empty if each.default is each.empty else Elided()
        )
        for each in inspect.signature(thing).parameters.values()
        if each.name != "self"
    ]
    return str(inspect.Signature(parameters))


@pytest.mark.parametrize(("module", "name", "signature"), LISTED, ids=[each[1] for each in LISTED])
def test_what_is_listed_exists_with_its_signature(module, name, signature):
    head, _, attribute = name.partition(".")
    thing = getattr(import_module(module), head)
    if signature:
        assert signature_of(reduce(getattr, filter(None, [attribute]), thing)) == signature
    elif attribute and attribute not in getattr(thing, "__dataclass_fields__", ()):
        assert hasattr(thing, attribute) or hasattr(instances()[head], attribute)


@pytest.mark.parametrize("module", MODULES)
def test_what_is_exported_is_listed(module):
    home = import_module(module)
    hooks = [name for name in vars(home) if name.startswith("drivecoe_")]
    names = {name.partition(".")[0] for each, name, _ in LISTED if each == module}
    assert names == set(getattr(home, "__all__", hooks))


def test_the_example_the_scaffold_and_the_guide_use_public_names_only():
    sources = [
        *(ROOT / "examples" / "drivecoe-hydrostatic").rglob("*.py"),
        *(ROOT / "framework" / "scaffold").glob("*.py.in"),
        ROOT / "docs" / "plugins.md",
    ]
    imports = re.compile(r"^from (drivecoe(?:\.[\w.]+)?) import (\([^)]*\)|.*)", re.MULTILINE)
    used = {
        (module, name)
        for source in sources
        for module, names in imports.findall(source.read_text("utf-8"))
        for name in re.findall(r"\w+", names)
    }
    assert used
    assert used <= {(module, name) for module, name, _ in LISTED}
