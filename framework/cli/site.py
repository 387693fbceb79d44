"""What was understood of a site file."""

import dataclasses
from pathlib import Path
from typing import Any

from drivecoe.cli import terminal
from drivecoe.data import read_site
from drivecoe.data.access import fit_access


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
    binned = f" bins of {summary['bin_width']:g} m/s" if summary["bin_width"] else ""
    rows = {
        "Format": summary["format"] + (f" ({summary['medium']})" if summary["medium"] else ""),
        "Period": period and f"{period['start']} to {period['end']}",
        "Columns": ", ".join(f"{key}: '{name}'" for key, name in summary["columns"].items()),
        "Height": f"{summary['height']:g} m" if summary["height"] else "not stated",
        "Samples": f"{summary['samples']}{binned}",
        "Mean speed": f"{summary['mean_speed']:.3f} m/s",
        "Mean cubed speed": f"{summary['mean_cubed_speed']:.5g} m3/s3",
        "Weibull law": f"scale {law['scale']:.3f} m/s, shape {law['shape']:.2f}",
        "Waves": waves and f"mean {waves['mean_height']:.2f} m in {waves['samples']} samples",
        "Access": waves and f"{100 * waves['calm_share']:.1f} % of the time under 1.5 m",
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
