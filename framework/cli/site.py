"""What was understood of a site file."""

import dataclasses
from pathlib import Path
from typing import Any

from drivecoe.cli import terminal
from drivecoe.data import read_site
from drivecoe.data.access import fit_access
from drivecoe.data.site import CALM_WAVES
from drivecoe.wording import abridged

_SAME_MEAN = 1e-4
_MOST_NAMES = 12


def site_summary(path: Path, **choices: Any) -> dict[str, Any]:
    """The record's figures as read, before any shear, with the statistics of vessel access."""
    record = read_site(path, **choices)
    summary = record.summary() | {"access": None}
    if record.waves is not None:
        access = dataclasses.asdict(fit_access(record))
        summary["warnings"] += access.pop("warnings")
        summary["access"] = access
    return summary


def print_site(summary: dict[str, Any]) -> None:
    period, law, waves, access = (summary[key] for key in ("period", "weibull", "waves", "access"))
    shear, density, weighted = (summary[key] for key in ("shear", "density", "weighted_mean_speed"))
    binned = f" bins of {summary['bin_width']:g} m/s" if summary["bin_width"] else ""
    rows = {
        "Format": summary["format"] + (f" ({summary['medium']})" if summary["medium"] else ""),
        "Period": period and f"{period['start']} to {period['end']}",
        "Columns": ", ".join(f"{key}: '{name}'" for key, name in summary["columns"].items()),
        "Not used": _left(summary["left"]),
        "Height": _height(summary["height"], summary["heights"]),
        "Shear": None if shear is None else f"exponent {shear:.3f}",
        "Air density": density and f"{density:.3f} kg/m3",
        "Samples": f"{summary['samples']}{binned}",
        "Mean speed": f"{summary['mean_speed']:.3f} m/s",
        "Mean cubed speed": f"{summary['mean_cubed_speed']:.5g} m3/s3",
        "Months weighted": abs(weighted / summary["mean_speed"] - 1) > _SAME_MEAN
        and f"mean {weighted:.3f} m/s, which a run uses",
        "Weibull law": f"scale {law['scale']:.3f} m/s, shape {law['shape']:.2f}",
        "Waves": waves and f"mean {waves['mean_height']:.2f} m in {waves['samples']} samples",
        "Access": waves and f"{100 * waves['calm_share']:.1f} % of the time under {CALM_WAVES} m",
    }
    if access and access["calm_time"]:
        rows["Access"] += (
            f"; calm time {access['calm_time']:.1f} h, storm time {access['storm_time']:.1f} h"
        )
    terminal.glossary((title, text) for title, text in rows.items() if text)
    for key in ("notes", "warnings"):
        if summary[key]:
            terminal.heading(key.capitalize())
            terminal.glossary(("-", text) for text in summary[key])


def _height(height: float | None, heights: list[float]) -> str:
    if not height:
        return "not stated"
    others = ", ".join(f"{each:g}" for each in heights if each != height)
    return f"{height:g} m" + (f" (also at {others} m, which --height picks)" if others else "")


def _left(names: list[str]) -> str:
    quoted = abridged((f"'{name}'" for name in names), _MOST_NAMES)
    return quoted and f"{quoted} (--column picks the speeds)"
