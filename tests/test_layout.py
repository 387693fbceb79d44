"""The packages are listed by hand, and imports run one way."""

import configparser
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
FOLDERS = {"framework": "drivecoe"} | {
    name: f"drivecoe.{name}" for name in ("components", "plugins", "cases")
}


def test_every_package_is_listed():
    setup = configparser.ConfigParser()
    setup.read(ROOT / "setup.cfg")
    found = {
        ".".join([package, *path.relative_to(ROOT / folder).parent.parts])
        for folder, package in FOLDERS.items()
        for path in (ROOT / folder).rglob("*.py")
    }
    assert set(setup["options"]["packages"].split()) == found


@pytest.mark.parametrize(
    ("folder", "above"), [("framework", "components|plugins|cases"), ("components", "plugins")]
)
def test_imports_run_one_way(folder, above):
    upward = re.compile(rf"^\s*(from|import) drivecoe(\.| import )({above})\b", re.MULTILINE)
    assert [
        path.name
        for path in (ROOT / folder).rglob("*.py")
        if upward.search(path.read_text("utf-8"))
    ] == []
