"""A result read back from its JSON."""

import dataclasses
import json
import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from os import PathLike
from pathlib import Path
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from drivecoe.errors import InputError
from drivecoe.output.result import Result
from drivecoe.registry.attribution import failure_text
from drivecoe.results.data import FILE_NAME, FORMAT

_hints = cache(get_type_hints)


def result_file(path: str | PathLike[str]) -> Path:
    """The file that a path means: itself, or the result in a folder."""
    path = Path(path)
    return path / FILE_NAME if path.is_dir() else path


def load(path: str | PathLike[str]) -> Result:
    """Read a result from its file, or from the folder that a run wrote.

    Raises:
        InputError: If there is none, or it is damaged, or a newer drivecoe wrote it.
    """
    path = result_file(path)
    try:
        data = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(f"{path}: cannot read a result here: {error.strerror}.") from None
    except UnicodeDecodeError:
        raise InputError(f"{path}: expected a run's folder, or the {FILE_NAME} in it.") from None
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: expected a result of drivecoe, in JSON: {error}.") from None
    if not isinstance(data, dict) or type(version := data.pop("format", None)) is not int:
        raise InputError(f"{path}: this is not a result of drivecoe: it states no format.")
    if version != FORMAT:
        advice = " Upgrade drivecoe to read it." if version > FORMAT else ""
        raise InputError(f"{path} has format {version}; this drivecoe reads {FORMAT}.{advice}")
    own = {each.name for each in dataclasses.fields(Result)} - {"details"}
    details = {key: value for key, value in data.items() if key not in own}
    try:
        result: Result = _typed(data | {"details": details}, Result, "")
        if not result.designs:
            raise ValueError("'designs' is empty")
    except ValueError as error:
        raise InputError(f"{path}: the result is damaged: {error}.") from None
    return result


@contextmanager
def refusing_damage(where: str) -> Iterator[None]:
    """Take a failure in the use of a stored result for damage to its file.

    `load` cannot check what a result keeps of its run, nor the columns of the study's own tables.
    """
    try:
        yield
    except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError) as error:
        raise InputError(f"{where}: the result is damaged: {failure_text(error)}.") from error


def _typed(value: Any, kind: Any, where: str) -> Any:
    """Plain data as the type that a field declares. Raises ValueError with the place if not."""
    origin, arguments = get_origin(kind), get_args(kind)
    if kind is Any or (origin is Literal and value in arguments):
        return value
    if origin in (Union, UnionType):
        return None if value is None else _typed(value, arguments[0], where)
    if kind is float and (value is None or type(value) in (int, float)):
        return math.nan if value is None else float(value)
    if origin is list and isinstance(value, list):
        return [_typed(item, arguments[0], f"{where}[{at}]") for at, item in enumerate(value)]
    if origin is dict and isinstance(value, dict):
        return {key: _typed(item, arguments[1], f"{where}.{key}") for key, item in value.items()}
    if isinstance(kind, type) and dataclasses.is_dataclass(kind) and isinstance(value, dict):
        return kind(**_fields(value, kind, f"{where}." if where else ""))
    if type(value) is kind:
        return value
    raise ValueError(f"'{where}' cannot be {json.dumps(value)[:40]}")


def _fields(data: Mapping[str, Any], kind: Any, prefix: str) -> dict[str, Any]:
    hints = _hints(kind)
    for each in dataclasses.fields(kind):
        optional = (each.default, each.default_factory) != (dataclasses.MISSING,) * 2
        if each.name not in data and not optional:
            raise ValueError(f"'{prefix}{each.name}' is missing")
    return {name: _typed(data[name], hints[name], prefix + name) for name in hints if name in data}
