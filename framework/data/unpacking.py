"""The errors of the libraries that unpack files."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from drivecoe.errors import InputError


@contextmanager
def unpacking(name: str, kind: str) -> Iterator[None]:
    """Turn what a library raises on a damaged file, which is almost anything, into our error."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(f"{name}: cannot be read as {kind}: {error}") from None
