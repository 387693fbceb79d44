"""Unpacking of gzip, zip, Excel, Parquet and NetCDF files into the sources that readers see."""

import gzip
import io
import re
import warnings
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from drivecoe.data.netcdf import MARKS, open_variables
from drivecoe.data.source import Source
from drivecoe.data.unpacking import unpacking
from drivecoe.errors import InputError
from drivecoe.text import SIZE_LIMIT, check_size, decode, read_bytes

if TYPE_CHECKING:
    from drivecoe.data.table import Table

_ZIP, _GZIP = b"PK\x03\x04", b"\x1f\x8b"
# East Asian keyboards give digits and brackets in these forms.
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_MOST_MEMBERS = 1000
_NOT_DATA = r"(?i)(^|/)(__macosx/|\.|meta_?dat|read_?me|licen[cs]e)|\.(html?|pdf|png|jpe?g|md)$"
_UNSUPPORTED = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel workbook",
    b"GRIB": "GRIB",
}


class FileSource(Source):
    """A source as a reader is given it."""

    @property
    def table(self) -> "Table":
        """The text as rows and columns."""
        from drivecoe.data.table import table_of  # pandas is slow to import

        return table_of(self)


@dataclass(frozen=True)
class Part:
    """A file, a sheet of a workbook or a member of an archive, unpacked when it is opened."""

    name: str
    open: Callable[[], Source]
    kind: str = "files"


def parts_of(path: Path) -> list[Part]:
    """What may hold data in a file, the likeliest first."""
    name, content = str(path), read_bytes(path)
    if content.startswith(_GZIP):
        with unpacking(name, "a gzip file"):
            content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(SIZE_LIMIT + 1)
        check_size(len(content), name, SIZE_LIMIT)
    if not content.startswith(_ZIP):
        return [_opened(_source(content, name, path))]
    with unpacking(name, "an xlsx workbook or a zip archive"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        check_size(sum(member.file_size for member in archive.infolist()), name, SIZE_LIMIT)
        if "[Content_Types].xml" in archive.namelist():
            return [_opened(each, "sheets") for each in _sheets(content, name) if each.text.strip()]
    return _members(archive, name)


def _opened(source: Source, kind: str = "files") -> Part:
    return Part(source.name, lambda: source, kind)


def _source(content: bytes, name: str, path: Path | None = None) -> Source:
    if kind := _UNSUPPORTED.get(content[:4]):
        raise InputError(f"{name}: this is {kind}, which is not read. Save it as CSV or xlsx.")
    if content.startswith((_ZIP, _GZIP)):
        raise InputError(f"{name}: this is packed twice. Unpack the outer file.")
    if content.startswith(MARKS):
        return FileSource(name, "NetCDF", has_lines=False, variables=open_variables(content, name))
    if content.startswith(b"PAR1"):
        with unpacking(name, "a Parquet file"):
            return FileSource(name, decode(_parquet_as_csv(content, name), name), has_lines=False)
    text = decode(content, name)
    if not text.isascii() and re.search(r"[\uff01-\uff5e]", text):
        text = text.translate(_FULL_WIDTH)
    return FileSource(name, text, path=path)


def _members(archive: zipfile.ZipFile, name: str) -> list[Part]:
    """The files of an archive, the largest first, without its notes and pictures."""
    members = sorted(archive.infolist(), key=lambda member: -member.file_size)
    if len(members) > _MOST_MEMBERS:
        raise InputError(f"{name}: it holds over {_MOST_MEMBERS:,} files. Unpack the one to read.")

    def read(member: zipfile.ZipInfo) -> Source:
        title = f"{name}, file '{member.filename}'"
        # The other methods unpack a block whole, whatever size the archive declares.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError(f"{title}: its method of packing is not read. Unpack it.")
        with unpacking(title, "part of a zip archive"), archive.open(member) as file:
            content = file.read(member.file_size + 1)
        return replace(_source(content, title), beside=beside)

    def beside(pattern: str) -> Source | None:
        found = (each for each in members if re.search(pattern, each.filename, re.I))
        return next(map(read, found), None)

    return [
        Part(f"{name}, file '{member.filename}'", partial(read, member))
        for member in members
        if member.file_size and not re.search(_NOT_DATA, member.filename)
    ]


def _sheets(content: bytes, name: str) -> list[Source]:
    import openpyxl

    sources = []
    with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter here
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        for sheet in book.worksheets:
            if sheet.sheet_state == "visible":
                sheet.reset_dimensions()  # some programs state too small a range
                title = f"{name}, sheet '{sheet.title}'"
                sources.append(FileSource.of_rows(title, sheet.values, has_lines=True))
    return sources


def _parquet_as_csv(content: bytes, name: str) -> bytes:
    try:
        import pyarrow.csv
        import pyarrow.parquet
    except ImportError:
        raise InputError(
            f"{name}: Parquet needs pyarrow. In drivecoe's folder, run pip install '.[parquet]'."
        ) from None

    file = pyarrow.parquet.ParquetFile(io.BytesIO(content))
    check_size(8 * file.metadata.num_rows * file.metadata.num_columns, name)
    text = io.BytesIO()
    pyarrow.csv.write_csv(file.read(use_threads=False), text)
    return text.getvalue()
