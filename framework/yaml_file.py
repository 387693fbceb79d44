"""YAML as plain data: no tags that run code, no surprising numbers, and limits on size."""

import re
from collections.abc import Callable
from typing import Any

import yaml
from yaml.parser import ParserError
from yaml.reader import ReaderError
from yaml.scanner import ScannerError

from drivecoe.errors import InputError

MAX_DEPTH = 40
MAX_NODES = 2_000_000  # with every alias written out

Include = Callable[[str, int], Any]


class Lines(dict[Any, Any]):
    """A mapping that remembers the line of each key, and its file if another included it."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[Any, int] = {}
        self.file: str | None = None


def load_yaml(text: str, source: str, include: Include | None = None, most: int = MAX_NODES) -> Any:
    """The data in `text`. `source` says in messages where it came from.

    `include` gives the value of an ``!include NAME`` from its name and line. Without it, the tag
    is refused. Reading stops once the text has more than `most` keys and values.
    """
    try:
        try:
            loader: _Loader = _QuickLoader(text, include, most)
            root = loader.get_single_node()
        except (ScannerError, ParserError, ReaderError, UnicodeError):
            # PyYAML's own parser takes a little more, and says better what is wrong.
            loader = _Loader(text, include, most)
            root = loader.get_single_node()
        return None if root is None else loader.construct_document(root)
    except InputError:
        raise
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        hint = " Indent with spaces, not tabs." if "'\\t'" in str(error.problem) else ""
        raise InputError(f"{source}{line}: not readable as YAML: {error.problem}.{hint}") from None
    except (yaml.YAMLError, ValueError, TypeError, KeyError, AttributeError, IndexError) as error:
        # The last five come from PyYAML's constructors, for values that belie their tags.
        reason = str(error).partition("\n")[0]
        raise InputError(f"{source}: not readable as YAML: {reason}.") from None


# YAML 1.1 reads 1:30 as 90, 010 as 8 and `no` as false. These are the rules of YAML 1.2.
_SCALARS = {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "int": r"[-+]?(0|[1-9][0-9]{0,17})",
    "float": r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?"
    r"|[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN)",
    "merge": r"<<",
}


class _Loader(yaml.SafeLoader):
    yaml_implicit_resolvers = {
        None: [
            (f"tag:yaml.org,2002:{tag}", re.compile(f"(?:{rule})$"))
            for tag, rule in _SCALARS.items()
        ]
    }

    def __init__(self, text: str, include: Include | None, most: int) -> None:
        super().__init__(text)
        self.include, self._most = include, most
        self._depth = 0
        self._extents: dict[int, tuple[int, int]] = {}

    def compose_node(self, parent: Any, index: Any) -> Any:
        self._depth += 1
        mark = self.peek_event().start_mark  # type: ignore[no-untyped-call]
        if self._depth > MAX_DEPTH:
            raise _refusal(f"it nests more than {MAX_DEPTH} deep", mark)
        if len(self._extents) >= self._most:
            raise _refusal(f"it has more than {self._most:,} keys and values", mark)
        node: Any = super().compose_node(parent, index)
        self._depth -= 1
        if id(node) not in self._extents:
            if node.end_mark is None:
                raise _refusal("an alias refers to itself", mark)
            self._extents[id(node)] = self._extent(node)
        return node

    def _extent(self, node: yaml.Node) -> tuple[int, int]:
        """How many nodes there are in this one, and how deep, once aliases are written out."""
        if isinstance(node, yaml.ScalarNode):
            return 1, 1
        children = node.value
        if isinstance(node, yaml.MappingNode):
            children = [child for pair in children for child in pair]
        extents = [self._extents[id(child)] for child in children]
        count = 1 + sum(count for count, _ in extents)
        depth = 1 + max((depth for _, depth in extents), default=0)
        if count > MAX_NODES or depth > MAX_DEPTH:
            problem = f"its aliases expand past {MAX_NODES:,} values or {MAX_DEPTH} levels"
            raise _refusal(problem, node.start_mark)
        return count, depth


class _QuickLoader(_Loader):
    """The same on the events of libyaml, which parses ten times as fast, if PyYAML has it."""

    def __init__(self, text: str, include: Include | None, most: int) -> None:
        super().__init__("" if yaml.__with_libyaml__ else text, include, most)
        if yaml.__with_libyaml__:
            parser = yaml.CSafeLoader(text)
            for method in ("check_event", "peek_event", "get_event"):
                setattr(self, method, getattr(parser, method))


def _refusal(problem: str, mark: Any) -> yaml.MarkedYAMLError:
    return yaml.MarkedYAMLError(problem=problem, problem_mark=mark)


def _mapping(loader: _Loader, node: yaml.MappingNode) -> Lines:
    if node.flow_style:
        _rejoin_decimal_commas(node)
    seen = set()
    for key, _ in node.value:
        if not isinstance(key, yaml.ScalarNode):
            raise _refusal("a key must be plain text", key.start_mark)
        if key.value in seen:
            raise _refusal(f"the key '{key.value}' is repeated", key.start_mark)
        seen.add(key.value)
    loader.flatten_mapping(node)
    mapping = Lines()
    for key, value in node.value:
        mapping[key.value] = loader.construct_object(value, deep=True)
        mapping.lines[key.value] = key.start_mark.line + 1
    return mapping


def _rejoin_decimal_commas(node: yaml.MappingNode) -> None:
    """YAML takes ``{power: 7,5 MW}`` for a power of 7 and a key "5 MW". Nobody means that."""
    pairs: list[Any] = []
    for key, value in node.value:
        before = pairs[-1][1] if pairs else None
        if (
            isinstance(before, yaml.ScalarNode)
            and isinstance(key, yaml.ScalarNode)
            and value.value == ""
            and key.start_mark.index == before.end_mark.index + 1
            and re.fullmatch(r"\d,\d", f"{before.value[-1:]},{key.value[:1]}")
        ):
            text = f"{before.value},{key.value}"
            joined = yaml.ScalarNode("tag:yaml.org,2002:str", text, before.start_mark, key.end_mark)
            pairs[-1] = (pairs[-1][0], joined)
        else:
            pairs.append((key, value))
    node.value = pairs


def _included(loader: _Loader, node: yaml.ScalarNode) -> Any:
    name = loader.construct_scalar(node)
    if loader.include is None:
        problem = f"!include is not followed here. Name '{name}' itself, or paste it in"
        raise _refusal(problem, node.start_mark)
    return loader.include(name, node.start_mark.line + 1)


_Loader.add_constructor("tag:yaml.org,2002:map", _mapping)
_Loader.add_constructor("!include", _included)
