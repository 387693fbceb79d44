"""The sections have the result's dimensions, and one scale."""

from dataclasses import replace

import numpy as np
import pytest
from matplotlib.colors import to_hex

import drivecoe
from drivecoe.report.drafting import FILLS
from drivecoe.report.section.gears import add_stages, end_view, stages_of
from drivecoe.report.section.generator import machine_of, poles
from drivecoe.report.section.train import section
from drivecoe.report.section.view import Fill, Shaft, View

WIND = ["dfig-3g", "parallel", "eesg-dd", "ferrite-dd", "superconducting-dd"]


@pytest.fixture(scope="module")
def designs():
    cases = ({"topology": names, "study.kind": "evaluate"} for names in (WIND, "tidal-pdd"))
    return {design.topology: design for case in cases for design in drivecoe.run(case).designs}


def only(view, fill):
    return View([shape for shape in view.shapes if shape.fill is fill])


def test_the_windings_on_paper_have_the_result_s_sizes_at_one_scale(stored):
    scales = []
    for design in stored.designs:
        shapes = stored.figure(f"section-{design.topology}").axes[0].collections[0]
        copper = [
            path.vertices
            for path, fill in zip(shapes.get_paths(), shapes.get_facecolors(), strict=True)
            if to_hex(fill) == FILLS[Fill.COPPER]
        ]
        length, diameter = np.ptp(np.concatenate(copper[:2]), axis=0)
        scales += [
            length / design["generator.overall_length"],
            diameter / 2 / (design["generator.radius"] + design["generator.slot_height"]),
        ]
    assert scales == pytest.approx([scales[0]] * 4)


@pytest.mark.parametrize("topology", [*WIND, "tidal-pdd"])
def test_a_dimension_says_what_it_spans(designs, topology):
    view = section(designs[topology])
    assert {"Hub", "Bearings", "Shaft", "Rotor"} < {text for text, _ in view.labels}
    for text, start, end in view.dimensions:
        assert text.endswith(f" {np.hypot(*np.subtract(end, start)):.2f} m")
    stator = f"{designs[topology]['generator.outer_diameter']:.2f} m"
    assert any(each.text.startswith("stator") and stator in each.text for each in view.dimensions)


@pytest.mark.parametrize(
    ("topology", "field"),
    [("eesg-dd", None), ("ferrite-dd", Fill.MAGNET), ("superconducting-dd", Fill.SUPERCONDUCTOR)],
)
def test_a_rotor_shows_what_makes_its_field(designs, topology, field):
    design = designs[topology]
    for view in (section(design), poles(design, machine_of(design))[0]):
        fills = {shape.fill for shape in view.shapes}
        assert fills & {Fill.MAGNET, Fill.SUPERCONDUCTOR} == {field} - {None}


def test_the_gears_fit_their_housings(designs):
    stages = [stage for name in ("dfig-3g", "parallel") for stage in stages_of(designs[name])]
    assert [stage.planetary for stage in stages] == [True, True, False] * 2
    assert stages[-1].gears == designs["parallel"]["parallel.modules"]
    for stage in stages:
        gears = only(end_view(stage), Fill.GEAR).shapes
        assert len(gears) == stage.gears + 1
        reach = np.hypot(*np.concatenate([gear.corners for gear in gears]).T).max()
        assert 0.8 < 2 * reach / stage.diameter <= 1


def test_a_housing_in_section_has_its_stage_s_length_and_diameter(designs):
    for stage in stages_of(designs["dfig-3g"]):
        add_stages(view := View(), [stage], Shaft(end=0.0, radius=0.1))
        left, right, bottom, top = only(view, Fill.STANDING).bounds()
        assert [right - left, top - bottom] == pytest.approx([stage.length, stage.diameter])


def test_an_unknown_part_is_a_box_of_its_own_size_or_of_its_mass(designs):
    design = designs["eesg-dd"]
    design = replace(
        design, parts=["pump", "generator"], values=design.values | {"pump.mass": 24e3}
    )
    for known, size in (({}, [2, 2]), ({"pump.diameter": 3.0, "pump.length": 0.5}, [0.5, 3])):
        view = section(replace(design, values=design.values | known))
        left, right, bottom, top = only(view, Fill.UNKNOWN).bounds()
        assert [right - left, top - bottom] == pytest.approx(size)
        assert "Pump" in dict(view.labels)
