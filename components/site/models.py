"""The sites of the default presets: a Weibull law, or what a file holds."""

from functools import lru_cache

from drivecoe.assembly.plant import Plant
from drivecoe.components.rotor.points import CUT_IN
from drivecoe.components.site.air import add_air
from drivecoe.components.site.axis import best_axis
from drivecoe.components.site.files import FILE, read_record, supply_air
from drivecoe.components.site.occurrence import (
    FixedAxis,
    Histogram,
    RecordedOccurrence,
    Shear,
    WeibullOccurrence,
)
from drivecoe.data import SiteRecord
from drivecoe.data.access import AccessFit, fit_access
from drivecoe.model.variables import Option
from drivecoe.settings.settings import Settings

YAW = Option(False, "Whether a tidal rotor turns into the flow", name="site.yaw")

_WIND_BIN, _CURRENT_BIN = 0.5, 0.05  # m/s, for a series

# Every topology and every point of a sweep asks for these again.
_fit_access = lru_cache(maxsize=8)(fit_access)
_best_axis = lru_cache(maxsize=8)(best_axis)


def wind_site(plant: Plant) -> None:
    """Wind at a stated height, which also sets how long vessels wait."""
    settings = plant.settings
    record = read_record(settings, "wind")
    if record is not None:
        supply_air(settings, record)
    add_air(plant)
    if record is None:
        plant.add(Shear)
        plant.add(WeibullOccurrence, sheared=True, wind=True)
        return
    height = settings.entries.get("site.height")
    if sheared := bool(height and height.rank > height.rank.PRESET):
        plant.add(Shear)
    else:
        settings.warn(
            "The site file states no height, so it stands for the hub's. Set site.height. "
            "A buoy or a station measures far lower, and the energy would then be much too low."
        )
    access = _supply_waves(settings, record)
    plant.add(
        RecordedOccurrence,
        histogram=_histogram(record, _WIND_BIN),
        sheared=sheared,
        wind_law=(access.wind_scale, access.wind_shape),
    )


def tidal_site(plant: Plant) -> None:
    """A current at the hub. With headings, the rotor lies on the best fixed axis unless it yaws."""
    settings = plant.settings
    settings.mention(YAW)
    record = read_record(settings, "current")
    if record is None:
        plant.add(WeibullOccurrence, current=True)
        return
    cut_in = None
    if record.headings is not None:
        cut_in = float(settings.value(CUT_IN))
        plant.add(FixedAxis, axis=_best_axis(record, cut_in))
        cut_in = None if settings.option(YAW) else cut_in
    highest = record.speeds[record.weights > 0].max() + (record.bin_width or 0.0) / 2
    settings.supply({"site.top_speed": float(highest)}, FILE.name)
    _supply_waves(settings, record)
    plant.add(RecordedOccurrence, histogram=_histogram(record, _CURRENT_BIN, cut_in))


def _supply_waves(settings: Settings, record: SiteRecord) -> AccessFit:
    access = _fit_access(record)
    figures = ("wave_scale", "wave_shape", "calm_time", "storm_time")
    settings.supply({f"site.{name}": getattr(access, name) for name in figures}, FILE.name)
    for warning in access.warnings:
        settings.warn(warning)
    return access


@lru_cache(maxsize=8)
def _histogram(record: SiteRecord, width: float, axis_cut_in: float | None = None) -> Histogram:
    speeds = record.speeds if axis_cut_in is None else _best_axis(record, axis_cut_in).speeds
    binned = record.bin_width is not None and axis_cut_in is None
    return Histogram(speeds, record.weights, record.bin_width or width, binned)
