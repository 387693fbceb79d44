"""The parts of a page that a script writes, between markers that a reader does not see."""

import hashlib
import json
import re
from pathlib import Path

DOCS = Path(__file__).parent
STAMPS = DOCS / "stamps.json"

# The tests hold these files to the model, so a table that was written from them as they are is
# current. `make calibrate` comes before `make snapshot`, so its tables follow the fit alone.
_FIT = ("cases/calibration/fit.yaml", "cases/calibration/record.json")
_FIT_AND_OPTIMA = (*_FIT, "tests/studies/optima.json")
FOLLOWS = {
    "write_validation.py": _FIT,
    "write_measured.py": _FIT_AND_OPTIMA,
    "write_readme.py": _FIT_AND_OPTIMA,
}


def table(headers, rows):
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def rewrite(page, **sections):
    """Replace what stands between ``<!-- NAME -->`` and ``<!-- end -->``."""
    text = (DOCS / page).read_text("utf-8")
    for name, content in sections.items():
        pattern = rf"(?s)(?<=<!-- {name} -->\n).*?(?=<!-- end -->)"
        text, found = re.subn(pattern, lambda _, content=content: f"{content}\n\n", text, count=1)
        if not found:
            raise SystemExit(f"{page} has no section '{name}'")
    (DOCS / page).write_text(text, "utf-8")


def digest(script):
    """A hash of the files whose change outdates what this script wrote."""
    texts = ((DOCS.parent / file).read_text("utf-8") for file in FOLLOWS[script])
    return hashlib.sha256("".join(texts).encode()).hexdigest()[:16]


def stamp(script_file):
    """Record that this script has run on the model as it is."""
    script = Path(script_file).name
    stamps = json.loads(STAMPS.read_text("utf-8")) | {script: digest(script)}
    STAMPS.write_text(json.dumps(stamps, indent=1) + "\n", "utf-8")
