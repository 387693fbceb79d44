"""However a file was saved, it gives what the clean file gives."""

import csv
import gzip
import io
import re
from datetime import datetime
from functools import cache, partial

import numpy as np
import openpyxl
import pandas as pd
import pytest

from drivecoe.data import read_prices, read_rotor, read_site, read_turbine

TABLES = {
    "series.csv": read_site,
    "wind-toolkit.csv": read_site,
    "sam-srw.srw": read_site,
    "sam-tidal.csv": read_site,
    "open-meteo.csv": read_site,
    "noaa.csv": read_site,
    "histogram.csv": read_site,
    "curve.csv": read_rotor,
    **dict.fromkeys(["knmi.txt", "epw.epw", "tmy3.csv", "mast.csv", "profile.csv"], read_site),
    **dict.fromkeys(
        ["rose.csv", "sector-weibull.csv", "dwd.txt", "nrg.txt", "ammonit.csv"], read_site
    ),
    "world-bank.csv": partial(read_prices, column="copper"),
    "fred.csv": read_prices,
}
SPACED = {"ndbc.txt": read_site, "wasp-tab.tab": read_site, "rosco.txt": read_rotor}
SPACED["wasp-lib.lib"] = read_site
DOCUMENTS = {
    "noaa.json": read_site,
    "windio-weibull.yaml": read_site,
    "sam-device.yaml": read_rotor,
    "windio-turbine.yaml": read_turbine,
    **dict.fromkeys(["turbine.wtg", "floris.yaml", "iec-curve.json"], read_turbine),
}
READERS = TABLES | SPACED | DOCUMENTS


def decimal_commas(text):
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text)


def cells_of(text):
    return csv.reader(io.StringIO(text), delimiter=max(",;\t", key=text.count))


def rewritten(text, change=str, **dialect):
    rows = [[change(cell) for cell in row] for row in cells_of(text)]
    written = io.StringIO()
    csv.writer(written, **dialect).writerows(rows)
    return written.getvalue()


def typed(cell):
    for convert in (float, datetime.fromisoformat):
        try:
            return convert(cell)
        except ValueError:
            continue
    return cell


def workbook(text):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes come first, on a sheet of their own"])
    sheet = book.create_sheet("Data")
    for row in cells_of(text):
        sheet.append([typed(cell) for cell in row])
    book.save(content)
    return content.getvalue()


ANY_TEXT = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "Windows-1252 with CRLF": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "empty rows": lambda text: "\n" + text.replace("\n", "\n\n"),
    "capitals": str.upper,
}
ANY_ROWS = {"title rows": lambda text: f"Survey of 2021\nExported by: A. Müller\n\n{text}"}
ANY_TABLE = {
    "tabs": partial(rewritten, delimiter="\t"),
    "semicolons and decimal commas": partial(rewritten, change=decimal_commas, delimiter=";"),
    "quoted decimal commas": partial(rewritten, change=decimal_commas, quoting=csv.QUOTE_ALL),
    "xlsx": workbook,
}
SERIES_ONLY = {
    "unmarked UTF-16": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows-1251": lambda text: f"Мачта\n{text}".encode("cp1251"),
    "CR": lambda text: text.replace("\n", "\r"),
    "gzip": lambda text: gzip.compress(text.encode()),
    "Parquet": lambda text: pd.read_csv(io.StringIO(text), parse_dates=["time"]).to_parquet(),
    "saved by pandas": lambda text: pd.read_csv(io.StringIO(text)).to_csv(),
    "code fence": lambda text: f"```csv\n{text}```\n",
    "no-break spaces": lambda text: text.replace(" ", "\N{NO-BREAK SPACE}"),
    "sep line": lambda text: "sep=;\n" + text.replace(",", ";"),
    "empty columns": lambda text: text.replace("\n", ",,\n") + ",,,,,\n",
    "spaces after commas": lambda text: text.replace(",", ", "),
    "columns reversed": lambda text: re.sub(r"(.*),(.*),(.*),(.*)", r"\4,\3,\2,\1", text),
    "date and time apart": lambda text: re.sub(r" (?=\d\d:)", ",", f"date,{text}"),
    "row of units": lambda text: re.sub(r".*", "time,wspd,dir,Hs\n-,m/s,deg,m", text, count=1),
    "totals and a footer": lambda text: f"{text}Total,42.0,954,9.0\n\nSource: our mast\n",
    "header repeated": lambda text: re.sub(r"(?s)(.*?\n)(.*?\n.*?\n)", r"\1\2\1", text, count=1),
}
DATES = [
    *("%d/%m/%Y %H:%M", "%m/%d/%y %H:%M", "%d.%m.%Y %H:%M:%S", "%m/%d/%Y %I:%M %p"),
    *("%Y/%m/%d %H:%M", "%Y-%m-%dT%H:%M:%SZ", "%Y-%m-%d %H:%M+00:00", "%Y%m%d%H%M", "%Y%m%d %H:%M"),
    *("%d-%b-%Y %H:%M", "%d %B %Y %H:%M", "%b %d %Y %H:%M"),
]


def dated(spell, text):
    return re.sub(r"(?m)^2021[^,]*", lambda stamp: spell(pd.Timestamp(stamp[0])), text)


SERIES_ONLY |= {form: partial(dated, partial(pd.Timestamp.strftime, format=form)) for form in DATES}
SERIES_ONLY["Unix time"] = partial(dated, lambda time: f"{time.timestamp():.0f}")
SERIES_ONLY["day numbers"] = partial(dated, lambda time: f"{time.timestamp() / 86400 + 25569:.8f}")

CASES = [
    pytest.param(name, save, id=f"{name}, {form}")
    for names, forms in [
        (READERS, ANY_TEXT),
        (TABLES | SPACED, ANY_ROWS),
        (TABLES, ANY_TABLE),
        (SPACED, {"decimal commas": decimal_commas}),
        (["series.csv"], SERIES_ONLY),
    ]
    for name in names
    for form, save in forms.items()
]


def figures(record):
    wording = {"notes", "warnings", "columns", "left", "included", "name", "unit"}
    return {key: value for key, value in vars(record).items() if key not in wording}


@cache
def clean(path):
    return figures(READERS[path.name](path))


@pytest.mark.parametrize(("name", "save"), CASES)
def test_same_as_the_clean_file(files, saved, name, save):
    content = save((files / name).read_text(encoding="utf-8"))
    np.testing.assert_equal(figures(READERS[name](saved(content))), clean(files / name))
