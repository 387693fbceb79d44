"""Time and peak memory to read three and thirty years of ten-minute data.

Run ``python benchmarks/long_record.py``. It exits with 1 if thirty years need 1 GB, or take over
fifteen times as long as three. Each file is read by a new process; this needs Linux or macOS.
"""

import multiprocessing
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

import numpy as np

from drivecoe.data import read_site
from drivecoe.registry import catalogue

ROWS_A_YEAR = 52_596
MEMORY_LIMIT = 1000  # MB
RATIO_LIMIT = 15

# Each form's header, its row, and its decimal mark.
FORMS = {
    "CSV, ISO dates": (
        "time,wind speed (m/s),direction,wave height (m)",
        "{0:%Y-%m-%d %H:%M},{1:.3f},{2:.1f},{3:.2f}",
        ".",
    ),
    "CSV, day first, decimal commas": (
        "time;wind speed (m/s);direction;wave height (m)",
        "{0:%d/%m/%Y %H:%M};{1:.3f};{2:.1f};{3:.2f}",
        ",",
    ),
    "NDBC": (
        "#YY  MM DD hh mm WDIR WSPD GST  WVHT   DPD   APD MWD   PRES  ATMP  WTMP  DEWP  VIS  TIDE",
        "{0:%Y %m %d %H %M} {2:3.0f} {1:4.1f} 99.0 {3:5.2f}  5.56  4.50 999 1024.0  10.2  13.3"
        " 999.0 99.0 99.00",
        ".",
    ),
}


def write(path: Path, form: str, rows: int) -> None:
    header, row, mark = FORMS[form]
    random = np.random.default_rng(0)
    winds, waves = 10 * random.weibull(2.2, rows), 1.5 * random.weibull(1.6, rows)
    times = (datetime(1990, 1, 1) + timedelta(minutes=10 * step) for step in range(rows))
    with path.open("w", encoding="utf-8") as file:
        print(header, file=file)
        for values in zip(times, winds, random.uniform(0, 360, rows), waves, strict=True):
            print(row.format(*values).replace(".", mark), file=file)


def measure(path: Path, rows: int) -> tuple[float, float]:
    """Seconds of processor time, without the imports, and the peak memory of the process in MB."""
    catalogue("readers")
    start = time.process_time()
    record = read_site(path)
    seconds = time.process_time() - start
    if record.samples != rows or record.times is None:
        raise SystemExit(f"Read {record.samples} of {rows} rows: {record.notes}")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3)


def in_new_process(function: Callable[..., Any], *arguments: Any) -> Any:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def main() -> int:
    passed = True
    print(f"{'Form':32}{'File MB':>8}{'3 y, s':>8}{'30 y, s':>9}{'Ratio':>7}{'Peak MB':>9}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "record.txt")
        for form in FORMS:
            results = []
            for rows in (3 * ROWS_A_YEAR, 30 * ROWS_A_YEAR):
                in_new_process(write, path, form, rows)
                results.append(in_new_process(measure, path, rows))
            (short, _), (long, peak) = results
            size = path.stat().st_size / 1e6
            print(f"{form:32}{size:8.0f}{short:8.2f}{long:9.2f}{long / short:7.1f}{peak:9.0f}")
            passed &= peak < MEMORY_LIMIT and long / short < RATIO_LIMIT
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
