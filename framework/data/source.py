"""A data file's text, and the views of it that readers need."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from drivecoe.errors import InputError

if TYPE_CHECKING:
    from drivecoe.data.table import Table

_HEAD_LENGTH = 200_000


@dataclass(frozen=True)
class Source:
    """The text of a file or of one sheet of a workbook, and its name for messages."""

    name: str
    text: str

    def mentions(self, pattern: str) -> bool:
        """Whether the start of the text matches, in any letter case. `^` starts any line."""
        return re.search(f"(?im){pattern}", self.text[:_HEAD_LENGTH]) is not None

    @property
    def is_json(self) -> bool:
        return re.match(r'\s*(\[\s*)?\{\s*"', self.text) is not None

    @cached_property
    def document(self) -> Any:
        """The text as JSON or YAML."""
        if not self.is_json:
            from drivecoe.case.yaml_file import load_yaml

            return load_yaml(self.text, self.name)
        try:
            return json.loads(self.text)
        except json.JSONDecodeError as error:
            raise self.fault(f"this is not valid JSON: {error.msg}.", error.lineno) from None
        except (RecursionError, ValueError):
            raise self.fault("the JSON is nested too deeply or has too long a number.") from None

    @cached_property
    def table(self) -> Table:
        """The text as rows and columns."""
        from drivecoe.data.table import Table

        return Table(self)

    def fault(self, message: str, line: int | None = None) -> InputError:
        """An error to raise, which says where it is."""
        where = self.name if line is None else f"{self.name}, line {line}"
        return InputError(f"{where}: {message}")
