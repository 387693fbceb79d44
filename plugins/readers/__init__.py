"""The built-in file readers."""

from __future__ import annotations

from typing import TYPE_CHECKING

from drivecoe.hooks import hookimpl

if TYPE_CHECKING:
    from drivecoe.data import Reader


@hookimpl
def drivecoe_readers() -> dict[str, Reader]:
    # The readers import pandas, which a case without data files should not wait for.
    from drivecoe.plugins.readers.formats import READERS

    return READERS
