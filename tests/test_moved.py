"""What release 0.1.0 offered is still there under its old name."""

import json
import pickle
import sys
from importlib import import_module
from pathlib import Path

import pytest

import drivecoe
from drivecoe._moved import MOVED, RENAMED

# Each line has a module of that release, and then its component classes or documented names.
RELEASED = [
    line.split() for line in Path(__file__).with_name("names-0.1.0.txt").read_text().splitlines()
]
VARIABLES = json.loads(Path(__file__).with_name("variables-0.1.0.json").read_text())


def test_each_released_name_is_the_object_of_today():
    for module, *names in RELEASED:
        for name in names:
            thing = getattr(import_module(module), name)
            if isinstance(thing, type):
                assert thing is getattr(sys.modules[thing.__module__], thing.__name__)
                assert pickle.loads(f"c{module}\n{name}\n.".encode()) is thing


@pytest.mark.parametrize(("old", "new"), MOVED.items())
def test_a_moved_module_is_not_run_twice(old, new):
    module = import_module(f"drivecoe.{old}")
    assert module is import_module(f"drivecoe.{new}")
    assert module.__spec__.name == f"drivecoe.{new}"


@pytest.mark.parametrize("old", RENAMED)
def test_a_class_that_left_its_module_is_still_found_there(old):
    module = import_module(f"drivecoe.{old}")
    assert all(isinstance(getattr(module, name), type) for name in RENAMED[old])


def test_a_module_that_never_was_is_not_found():
    with pytest.raises(ModuleNotFoundError):
        import_module("drivecoe.components.hart2019.anchors")


@pytest.mark.parametrize("topology", VARIABLES)
@pytest.mark.parametrize("role", ["inputs", "outputs"])
def test_each_released_variable_of_a_plant_keeps_its_role_and_unit(topology, role):
    today = getattr(drivecoe.build({"topology": topology}), role)
    released = VARIABLES[topology][role]
    assert {name: today[name].unit for name in released if name in today} == released
