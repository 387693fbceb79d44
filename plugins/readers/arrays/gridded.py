"""Series in arrays with named axes: ERA5, Copernicus, WRF, windIO and other NetCDF files."""

import re
from collections.abc import Mapping

import numpy as np
import pandas as pd

from drivecoe.data import SiteRecord
from drivecoe.data.netcdf import Variable
from drivecoe.data.records import Floats, Times
from drivecoe.data.stamps import parse_times
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.arrays import wrf
from drivecoe.plugins.readers.arrays.grids import Array, Place, find, is_sound, pick_place
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.roles import role_of, with_legend
from drivecoe.plugins.readers.time_series.series import Custom, read_sheet
from drivecoe.plugins.readers.time_series.sheets import ArraySheet
from drivecoe.wording import abridged

_TIME = r"(valid_?)?times?|date_?time|timestamp|date|t"
_ALONG_TIME = rf"{_TIME}|time\w*|state|obs|record|index|row"
_HEIGHTS = r"\w*heights?\w*|[hz]|\w*depth\w*|alt(itude)?|range|distance|hgt|lev(el)?s?"
_VERTICAL = (
    rf"{_HEIGHTS}|\w*_lev(el)?|plev|isobaric\w*|bottom_top\w*|\w*bins?|\w*cells?|sig(ma|lay)"
)
_SINGLE_LEVEL = r"height\w*|lev(el)?|z|depth"
_METRES = r"m|met(er|re)s?( .*)?|ft|feet|cm"
_MOST_LEVELS = 2000
_COMPONENTS = r"dir|comp\w*|axis|beam|uvw|enu|xyz|vector"
_LEVEL_PAIRS = (["e", "n"], ["east", "north"], ["u", "v"], ["x", "y"], ["streamwise", "x-stream"])


def read_arrays(
    reading: Reading, arrays: Mapping[str, Array], times: Times | None, axis: str, custom: Custom
) -> SiteRecord:
    """The series at one point, from the arrays that run along the time axis."""
    series = {
        name: each
        for name, each in arrays.items()
        if axis in each.dims and is_sound(each) and not re.fullmatch(_ALONG_TIME, name, re.I)
    }
    series = {part.name: part for each in series.values() for part in _split(each, arrays)}
    described = {name: _label(each) for name, each in series.items()}
    flows = [
        series[name]
        for name, label in described.items()
        if role_of(label) == "speed"
        or labels.northward_twin(name)
        or labels.northward_twin(label)
        or name.lower() == (reading.choice.column or "").lower()
    ] or [series[name] for name, label in described.items() if labels.has_speed_unit(label)]
    if not flows:
        raise reading.source.fault(
            "no variable is named as a speed. Set site.column to one of: "
            f"{abridged(series or arrays)}."
        )
    if is_wrf := axis == "Time" and wrf.has_levels(series):
        flows = [series["U"], series["V"]]
    sizes = {
        dim: size
        for each in flows
        for dim, size in zip(each.dims, each.shape, strict=True)
        if dim not in (axis, "expver") and not re.fullmatch(f"{_VERTICAL}|.*_stag", dim, re.I)
    }
    place = pick_place(reading, arrays, sizes)
    sheet = ArraySheet(reading.source, times)
    if is_wrf:
        wrf.add_levels(sheet, series, place)
    for name, array in series.items():
        if not is_wrf or name in wrf.AT_THE_SURFACE:
            _add(sheet, arrays, array, described[name], axis, place)
    return read_sheet(reading, sheet, custom)


class _Component:
    """One component of a vector that keeps them all along an axis."""

    is_text = False

    def __init__(self, whole: Array, dim: str, at: int, side: str) -> None:
        self._whole, self._place = whole, {dim: at}
        self.name, self.attributes = f"{whole.name} {side}", whole.attributes
        sizes = {
            each: size for each, size in zip(whole.dims, whole.shape, strict=True) if each != dim
        }
        self.dims, self.shape = tuple(sizes), tuple(sizes.values())

    def numbers(self, place: Mapping[str, int] | None = None) -> Floats:
        return self._whole.numbers({**(place or {}), **self._place})


def _split(array: Array, arrays: Mapping[str, Array]) -> list[Array]:
    """An array as it is, or its two level components. Along a sensor's beams it is of no use."""
    dim = next((each for each in array.dims if re.fullmatch(_COMPONENTS, each, re.I)), None)
    if dim is None:
        return [array]
    axis = arrays.get(dim)
    names = axis.texts() if isinstance(axis, Variable) and axis.is_text else []
    level = [name.lower() for name in names[:2]] in _LEVEL_PAIRS
    if not level or array.shape[array.dims.index(dim)] < 2:
        return []
    return [_Component(array, dim, at, side) for at, side in enumerate(("u", "v"))]


def time_axis(reading: Reading, variables: Mapping[str, Variable]) -> tuple[Times | None, str]:
    """The times of a NetCDF file, if it gives dates, and the axis along which they run."""
    named = [each for name, each in variables.items() if re.fullmatch(_TIME, name, re.I)]
    for variable in [
        *sorted(named, key=lambda each: "valid" not in each.name),
        *variables.values(),
    ]:
        if not variable.shape or not all(variable.shape):
            continue
        if variable.is_text and variable in named:
            stamps = variable.texts()
            if len(stamps) == variable.shape[0]:
                return stamped(reading, stamps), variable.dims[0]
        elif len(variable.dims) == 1 and (times := variable.times()) is not None:
            return times, variable.dims[0]
    for dim in (dim for each in variables.values() for dim in each.dims):
        if re.fullmatch(_ALONG_TIME, dim, re.I):
            return None, dim
    raise reading.source.fault(
        "expected a series along an axis of time, or a windIO climate, but found only: "
        f"{abridged(variables)}."
    )


def stamped(reading: Reading, stamps: list[str]) -> Times | None:
    cells = pd.Series([each[:80].strip() for each in stamps], dtype=str)
    return parse_times(
        cells.set_axis(cells.index + 1), reading.source.without_lines(), reading.dating()
    )


def _label(array: Array) -> str:
    """What the name and the attributes say of a variable."""
    about = array.attributes
    meanings = (about.get(key, "") for key in ("long_name", "standard_name", "description"))
    known = [each for each in meanings if each and each != "unknown"]
    meaning = next((each for each in known if role_of(each)), known[0] if known else None)
    label = with_legend(array.name, meaning and meaning[:200])
    medium = labels.medium(" ".join(known))
    if medium and not labels.medium(label) and labels.is_speed(label):
        label = f"{medium} speed {label}"
    stated = re.search(r"\d+(\.\d+)?", about.get("height", about.get("sensor_height", "")))
    height = labels.stated_height(" ".join(known)) or (float(stated[0]) if stated else None)
    if height and not labels.stated_height(label):
        label += f" at {height:g} m"
    codes = zip(
        re.findall(r"-?\d+", about.get("flag_values", "")),
        about.get("flag_meanings", "").split(),
        strict=False,
    )
    details = ", ".join(f"{code}={text.replace('_', ' ')}" for code, text in codes)
    if not details and role_of(label) == "flag":
        details = about.get("comment", "")[:400] if "=" in about.get("comment", "") else ""
    return f"{label} ({details or about['units']})" if details or about.get("units") else label


def _add(
    sheet: ArraySheet,
    arrays: Mapping[str, Array],
    array: Array,
    label: str,
    axis: str,
    place: Place,
) -> None:
    """Add a variable at the place, as a column for each of its levels."""
    sizes = dict(zip(array.dims, array.shape, strict=True))
    place = place | {
        dim: 0
        for dim, size in sizes.items()
        if size == 1 and dim != axis and not re.fullmatch(_VERTICAL, dim, re.I)
    }
    dims = [dim for dim in array.dims if dim not in place]
    vertical = [dim for dim in dims if dim not in (axis, "expver")]
    if len(vertical) > 1 or any(
        sizes[dim] > _MOST_LEVELS or not re.fullmatch(_VERTICAL, dim, re.I) for dim in vertical
    ):
        return
    values = np.moveaxis(array.numbers(place), dims.index(axis), 0)
    if "expver" in dims and axis != "expver":
        # ERA5 keeps its final and its provisional months apart.
        others = [dim for dim in dims if dim != axis]
        values = np.fmax.reduce(values, axis=1 + others.index("expver"))
    if not vertical:
        if not labels.height(label) and (height := _single_height(arrays, array)) is not None:
            label = _at(label, height)
        sheet.add(array.name, label, values)
        return
    heights, marks = _levels(arrays, vertical[0], sizes[vertical[0]])
    for at, mark in enumerate(marks):
        name = array.name if len(marks) == 1 else f"{array.name} {mark}"
        sheet.add(name, label if heights is None else _at(label, heights[at]), values[:, at])


def _single_height(arrays: Mapping[str, Array], array: Array) -> float | None:
    """The height of a variable with one level, which a coordinate with no axis may give."""
    own = (arrays.get(name) for name in array.attributes.get("coordinates", "").split())
    # An altitude is more often the station's than the sensor's.
    levels = (
        each
        for each in own
        if each
        and re.fullmatch(_SINGLE_LEVEL, each.name, re.I)
        and re.fullmatch(_METRES, each.attributes.get("units", ""), re.I)
    )
    single = next(levels, None) or find(arrays, "(reference_)?height")
    if single is None or single.shape not in ((), (1,)) or single.is_text:
        return None
    return float(single.numbers().item()) * labels.length_unit(single.attributes.get("units", ""))


def _at(label: str, height: float) -> str:
    """The label with a height that comes before any that it has."""
    name, bracket, unit = label.partition(" (")
    name = re.sub(r" at [\d.]+ m$", "", name)
    return f"{name} at {abs(height):.6g} m{bracket}{unit}" if np.isfinite(height) else label


def _levels(arrays: Mapping[str, Array], dim: str, size: int) -> tuple[Floats | None, list[str]]:
    """The heights along an axis, if they are given as lengths, and a name for each level."""
    beside = [
        each
        for each in arrays.values()
        if each.dims == (dim,) and not each.is_text and each.shape == (size,)
    ]
    for each in beside:
        unit = each.attributes.get("units", "")
        bare = not unit and not re.search("(?i)lev", each.name)
        if (each.name == dim or re.fullmatch(_HEIGHTS, each.name, re.I)) and (
            re.fullmatch(_METRES, unit, re.I) or (bare and re.fullmatch(_HEIGHTS, each.name, re.I))
        ):
            heights = each.numbers() * labels.length_unit(unit)
            return heights, [f"{abs(height):.6g} m" for height in heights]
    own = next((each.numbers() for each in beside if each.name == dim), np.arange(size))
    return None, [f"#{value:g}" for value in own]
