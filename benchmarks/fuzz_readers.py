"""Feed each reader damaged copies of the test files, and report any traceback or hang.

Run ``python benchmarks/fuzz_readers.py [--seconds 600] [--seed 0] [PARSER ...]``. Each parser gets
that much processor time, however busy the machine is. An input is known by its parser, seed and
number, so ``--replay NUMBER PARSER`` writes it out again. It exits with 1 on any finding. It needs
Linux or macOS, and the netcdf extra.
"""

import argparse
import io
import json
import multiprocessing
import random
import re
import signal
import sys
import tempfile
import time
import traceback
import warnings
import zipfile
from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import netCDF4
import numpy as np

from drivecoe.data import SiteRecord, read_prices, read_rotor, read_site, read_turbine
from drivecoe.errors import InputError
from drivecoe.registry import catalogue

FILES = Path(__file__).parents[1] / "tests" / "plugins" / "readers" / "files"
HANG = 10  # seconds of processor time on one input
# The samples that each parser's inputs are made from, which it takes in turn.
SAMPLES = {
    "series": ["series.csv", "mast.csv", "profile.csv", "wind-toolkit.csv", "sam-tidal.csv"],
    "histogram": ["histogram.csv"],
    "rose": ["rose.csv"],
    "sector-weibull": ["sector-weibull.csv"],
    "wasp-tab": ["wasp-tab.tab"],
    "wasp-lib": ["wasp-lib.lib"],
    "wtg": ["turbine.wtg"],
    "stations": ["knmi.txt", "dwd.txt", "zip"],
    "nrg": ["nrg.txt"],
    "ammonit": ["ammonit.csv"],
    "weather-years": ["epw.epw", "tmy3.csv"],
    "ndbc": ["ndbc.txt"],
    "noaa": ["noaa.csv", "noaa.json"],
    "open-meteo": ["open-meteo.csv", "open-meteo.json"],
    "sam": ["sam-srw.srw", "sam-device.yaml"],
    "netcdf": ["netcdf"],
    "windio-resource": ["windio-binned.yaml", "windio-weibull.yaml", "include"],
    "windio-turbine": ["windio-turbine.yaml", "windio-plant-turbine.yaml"],
    "floris": ["floris.yaml"],
    "iec": ["iec-curve.json"],
    "rosco": ["rosco.txt"],
    "curve": ["curve.csv"],
    "prices": ["fred.csv", "world-bank.csv"],
}
OTHER_KINDS: dict[str, list[Callable[[Path], Any]]] = {
    "curve|rosco": [read_rotor],
    "turbine|floris|iec": [read_rotor, read_turbine],
    "sam-device": [read_site, read_rotor],
    "fred|world-bank": [read_prices, partial(read_prices, column="copper")],
}
ODDITIES = [
    *("", " ", "\n", ",", ";", "\t", '"', "#", "-", ":", "[", "]", "{}", "[]", "[[1]]", "null"),
    *("0", "-1", "0.5", "13", "99", "1e400", "1e-320", "1e49", "9" * 30, "nan", "inf", "1,5", "٣"),
    *("true", "2020-02-30", "9999-01-01", "25:61", "1/2/3", "<a>", "&a", "*a", "!include data"),
    *("time", "speed", "height", "depth", "dims", "flag", "weight", "station", "bin", "u", "v"),
    *(
        "A",
        "k",
        "N",
        "80m",
        "0m",
        "(0.1 m/s)",
        "rho",
        "shear",
        "Total",
        "0-5",
        "x" * 3000,
        "1 " * 900,
    ),
]
CHOICES: list[dict[str, Any]] = [
    *[{}] * 6,
    *({"height": 80}, {"near_height": 30}, {"medium": "current"}, {"unit": "knots"}),
    *({"date_order": "day-first"}, {"good_flags": "0"}, {"position": "54, 6"}, {"column": "speed"}),
]


def damage_text(text: str, chance: random.Random) -> str:
    """Replace, swap, repeat or drop a few words, lines or columns, or cut the text short."""
    for _ in range(chance.choice([1, 1, 2, 3, 6])):
        kind = chance.choice(["word"] * 5 + ["line", "line", "everywhere", "cut"])
        pieces = text.splitlines(True) if kind == "line" else re.findall(r"[\w.]+| +|.|\n", text)
        if not pieces:
            break
        at, other = (chance.randrange(len(pieces)) for _ in range(2))
        if kind == "cut":
            del pieces[at:]
        elif kind == "everywhere":
            old, new = pieces[at], chance.choice(ODDITIES)
            pieces = [new if each == old else each for each in pieces]
        else:
            options = ["", pieces[other], pieces[at] * chance.choice([2, 30])]
            pieces[at] = chance.choice(options + chance.sample(ODDITIES, 4))
        text = "".join(pieces)[:200_000]
    return text


def damaged_zip(chance: random.Random) -> bytes:
    content = io.BytesIO()
    devices = "Geberhoehe ueber Grund [m];Von_Datum\n12;19900101\n28;20100101\n"
    members = {"produkt.txt": (FILES / "dwd.txt").read_text()}
    members["Metadaten_Geraete_Windgeschwindigkeit.txt"] = damage_text(devices, chance)
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(zipfile.ZipInfo(name), text)
    packed = bytearray(content.getvalue())
    for _ in range(chance.choice([0, 0, 1, 3])):
        packed[chance.randrange(len(packed))] = chance.randrange(256)
    return bytes(packed)


def damaged_netcdf(chance: random.Random) -> bytes:
    """A sound NetCDF file with odd names, axes and values. Its bytes are the library's concern."""
    grid, wrf = "time height lat lon", "Time bottom_top{} south_north{} west_east{}"
    layouts = [
        dict.fromkeys(["u", "v", "ws_qc", "rho"], grid) | {each: each for each in grid.split()},
        dict.fromkeys(["u100", "v100", "si10", "sp", "t2m"], "time expver lat") | {"time": "time"},
        dict.fromkeys(["weibull_a", "weibull_k", "sector_probability"], "x height wind_direction")
        | {each: each for each in ("x", "height")},
        {"U": wrf.format("", "", "_stag"), "V": wrf.format("", "_stag", "")}
        | dict.fromkeys(["PH", "PHB"], wrf.format("_stag", "", "")),
    ]
    layout = chance.choice(layouts)
    every_axis = sorted({axis for axes in layout.values() for axis in axes.split()})
    file = netCDF4.Dataset("fuzz.nc", "w", memory=1, format="NETCDF3_64BIT_DATA")
    for axis in every_axis:
        file.createDimension(axis, 3 if "stag" in axis else chance.choice([1, 2, 2, 2, 2, 5]))
    for name, spelt in layout.items():
        axes = spelt.split()
        if chance.random() < 0.15:
            axes = chance.choices(every_axis, k=chance.randrange(4))
        if chance.random() < 0.05:
            continue
        variable = file.createVariable(name, "f8", axes)
        values = np.array([chance.uniform(1, 15) for _ in range(variable.size)])
        if chance.random() < 0.2:
            values[chance.randrange(len(values)) :] = chance.choice([np.nan, 0, -1, 1e29, np.inf])
        variable[...] = values.reshape(variable.shape)
        unit = "hours since 2000-01-01" if name == "time" else "m"
        variable.units = damage_text(unit, chance) if chance.random() < 0.2 else unit
        if chance.random() < 0.2:
            key = chance.choice(["long_name", "calendar", "height", "flag_values", "scale_factor"])
            variable.setncattr(key, chance.choice([*ODDITIES, "360_day"]))
    return bytes(file.close())


def make(parser: str, seed: int, number: int) -> tuple[bytes, Callable[[Path], Any]]:
    """An input, and the call that reads it."""
    chance = random.Random(f"{parser} {seed} {number}")
    name = SAMPLES[parser][number % len(SAMPLES[parser])]
    site = [partial(read_site, **chance.choice(CHOICES))]
    read = chance.choice(
        next((each for key, each in OTHER_KINDS.items() if re.search(key, name)), site)
    )
    if name in MADE:
        return MADE[name](chance), read
    text = INCLUDING if name == "include" else (FILES / name).read_text(encoding="utf-8")
    return damage_text(text, chance).encode(), read


MADE = {"zip": damaged_zip, "netcdf": damaged_netcdf}
INCLUDING = "site:\n  energy_resource: !include part.yaml\n  other: [!include part.yaml ]\n"


def check(record: Any) -> None:
    for key, value in vars(record).items():
        if isinstance(value, np.ndarray | float) and key not in ("waves", "headings"):
            assert np.isfinite(value).all(), key
    if isinstance(record, SiteRecord):
        assert abs(record.weights.sum() - 1) < 1e-9
        assert record.speeds.min() >= 0
        json.dumps(record.summary(), allow_nan=False)


def stop(*_: Any) -> None:
    raise KeyboardInterrupt("hang")  # no reader catches this


def _is_ours(frame: traceback.FrameSummary) -> bool:
    return frame.name != "stop" and not re.search(r"/lib/python|^<", frame.filename)


def fuzz(parser: str, seed: int, seconds: float) -> tuple[str, Counter[str], dict[str, int]]:
    """How the inputs ended, and the first number that gave each finding."""
    counts, findings, end = Counter[str](), dict[str, int](), time.process_time() + seconds
    signal.signal(signal.SIGPROF, stop)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "data")
        Path(folder, "part.yaml").write_bytes((FILES / "windio-weibull.yaml").read_bytes())
        while time.process_time() < end:
            number = counts.total()
            content, read = make(parser, seed, number)
            path.write_bytes(content)
            signal.setitimer(signal.ITIMER_PROF, HANG)
            try:
                with warnings.catch_warnings(action="error"):
                    check(read(path))
                counts["read"] += 1
            except InputError:
                counts["refused"] += 1
            except (Exception, KeyboardInterrupt) as error:
                frames = traceback.extract_tb(error.__traceback__)
                ours = (each for each in reversed(frames) if _is_ours(each))
                place = next(ours)
                where = f"{Path(place.filename).name}:{place.lineno}"
                findings.setdefault(f"{where}: {type(error).__name__}: {str(error)[:60]}", number)
                counts["findings"] += 1
            finally:
                signal.setitimer(signal.ITIMER_PROF, 0)
    return parser, counts, findings


def main() -> int:
    command = argparse.ArgumentParser(description=__doc__)
    command.add_argument("parsers", nargs="*", default=list(SAMPLES), help=", ".join(SAMPLES))
    command.add_argument("--seconds", type=float, default=600)
    command.add_argument("--seed", type=int, default=0)
    command.add_argument("--replay", type=int)
    arguments = command.parse_args()
    if arguments.replay is not None:
        content, read = make(arguments.parsers[0], arguments.seed, arguments.replay)
        sys.stdout.buffer.write(content)
        print(read, file=sys.stderr)
        return 0
    catalogue("readers")  # before the fork, so that the processes share the imports
    task = partial(fuzz, seed=arguments.seed, seconds=arguments.seconds)
    print(f"{'Parser':20}{'Inputs':>8}{'Read':>8}{'Refused':>9}{'Findings':>10}", flush=True)
    any_found = False
    with multiprocessing.get_context("fork").Pool() as pool:
        for parser, counts, findings in pool.imap_unordered(task, arguments.parsers):
            read, refused, found = (counts[key] for key in ("read", "refused", "findings"))
            print(f"{parser:20}{counts.total():8}{read:8}{refused:9}{found:10}", flush=True)
            for finding, number in findings.items():
                print(f"    input {number}: {finding}", flush=True)
            any_found |= bool(findings)
    return int(any_found)


if __name__ == "__main__":
    sys.exit(main())
