"""Power curves in the JSON of IEC 61400-16: for each mode, an array over wind and conditions."""

from dataclasses import replace

import numpy as np

from drivecoe.data import Choice, RotorCurve, Source, TurbineRecord
from drivecoe.data.document import Node
from drivecoe.data.records import Floats
from drivecoe.plugins.readers.turbines.curve_points import KILOWATT, curve_record
from drivecoe.plugins.readers.turbines.figures import (
    checked,
    first_hub_height,
    standard_first,
    turbine_of,
)
from drivecoe.wording import abridged

_SPEED, _DENSITY = "wind-speed", "air-density"
_MOST_AXES = 12
_TEN_MINUTES = 600  # s


def is_iec(source: Source) -> bool:
    return source.has_key("operating_modes")


def read_iec_curve(source: Source, choice: Choice) -> RotorCurve:
    root, warnings = Node.root(source), list[str]()
    turbine, mode = root.need("turbine"), _mode(root, warnings)
    power, axes, density = _arrays(mode)
    # The schema says kW, but its own examples count in W, as its rating does.
    if power.max() < _figure(root, mode, "rated_power", needed=True) / 30:
        power = power * KILOWATT
    for label in [each for each in axes if each not in (_SPEED, _DENSITY)]:
        values, middle = axes[label], (len(axes[label]) - 1) // 2
        power = np.asarray(power.take(middle, list(axes).index(label)))
        del axes[label]
        if len(values) > 1:
            warnings.append(f"The curve varies with {label}. Took the middle, {values[middle]:g}.")
    densities = axes[_DENSITY].tolist() if _DENSITY in axes else [density]
    rows = np.moveaxis(power, list(axes).index(_SPEED), -1).reshape(len(densities), -1)
    figures = checked(
        source,
        rotor_diameter=turbine.need("rotor_diameter").number(),
        hub_height=_hub_height(turbine, mode, warnings),
    )
    curves = []
    for each, row in zip(densities, rows, strict=True):
        curve = curve_record(source, axes[_SPEED], power=row)
        told = (*warnings, *curve.warnings)
        curves.append(replace(curve, **figures, **checked(source, density=each), warnings=told))
    return standard_first(curves)


def read_iec_turbine(source: Source, choice: Choice) -> TurbineRecord:
    curve, root = read_iec_curve(source, choice), Node.root(source)
    mode, name = _mode(root, []), root.get("turbine.model_name")
    return turbine_of(
        source,
        curve,
        str(name.value) if name else None,
        rated_power=_figure(root, mode, "rated_power"),
        rated_speed=_figure(root, mode, "rated_rpm") or None,
        min_speed=_figure(root, mode, "cut_in_rpm") or None,
        blades=_figure(root, mode, "number_of_blades") or None,
        cut_in=_cut(mode, "low-cut-in"),
        cut_out=_cut(mode, "high-cut-out"),
    )


def _mode(root: Node, warnings: list[str]) -> Node:
    curves = root.need("power_curves")
    modes = curves.need("operating_modes").items()
    labels = [str(mode.need("label").value) for mode in modes]
    default = curves.get("default_operating_mode_label")
    label = str(default.value) if default else labels[0]
    if default and label not in labels:
        raise default.fault(f"there is no mode '{label[:40]}', only {abridged(labels)}.")
    if len(modes) > 1:
        warnings.append(
            f"Of the modes {abridged(labels)}, took '{label}'; the file's "
            "default_operating_mode_label picks another."
        )
    return modes[labels.index(label)]


def _figure(root: Node, mode: Node, key: str, needed: bool = False) -> float:
    """A figure of the turbine, which a mode may override; zero if neither has it."""
    turbine = root.need("turbine")
    node = mode.get(f"overrides.{key}") or (turbine.need(key) if needed else turbine.get(key))
    return node.number() if node else 0.0


def _middle(node: Node) -> float:
    """A value, or the middle of a range."""
    if isinstance(node.value, dict):
        return (node.need("min").number() + (node.get("max") or node.need("min")).number()) / 2
    return node.number()


def _arrays(mode: Node) -> tuple[Floats, dict[str, Floats], float | None]:
    """The power, the values along each of its axes in turn, and any one density that it is for."""
    numbered, density = [], None
    for parameter in mode.need("parameters").items():
        label = str(parameter.need("label").value).lower()
        # Early drafts call the axis a dimension.
        if axis := parameter.get("axis", "dimension"):
            values = np.array([_middle(each) for each in parameter.need("values").items()])
            numbered.append((axis.number(), label, values))
        elif label == _DENSITY:
            density = _middle(parameter.get("value") or parameter)
    axes = {label: values for _, label, values in sorted(numbered, key=lambda each: each[0])}
    if _SPEED not in axes:
        raise mode.need("parameters").fault(f"expected an axis for '{_SPEED}'.")
    node, shape = mode.need("power"), [len(values) for values in axes.values()]
    power = node.numbers()
    fits = [size for size in power.shape if size > 1] == [size for size in shape if size > 1]
    if not fits or len(shape) > _MOST_AXES:
        raise node.fault(f"expected {' by '.join(map(str, shape))} values, for {abridged(axes)}.")
    return power.reshape(shape), axes, density


def _hub_height(turbine: Node, mode: Node, warnings: list[str]) -> float | None:
    node = mode.get("restricted_to_hub_heights") or turbine.get("available_hub_heights")
    if node is None or node.value == []:
        return None
    ends = [each for each in (node.get("min"), node.get("max")) if each]
    heights = [each.number() for each in ends or node.items()]
    return first_hub_height(heights, warnings, " to " if ends else ", ")


def _cut(mode: Node, kind: str) -> float | None:
    """The speed of a cut, for the averaging time nearest to ten minutes."""
    listed = mode.get("cuts")
    cuts = [
        each
        for each in (listed.items() if listed and listed.value else [])
        if str(each.need("cut_type").value).lower() == kind
    ]
    cuts.sort(key=lambda each: abs(each.need("period").number() - _TEN_MINUTES))
    return cuts[0].need("wind_speed").number() if cuts else None
