"""The one error that bad input raises, and help in wording it."""

from collections.abc import Iterable
from difflib import SequenceMatcher, get_close_matches

MOST_FAULTS = 10  # to show at once
_LONGEST_LIST = 16


class InputError(Exception):
    """Faults in what the user gave. Each says where it is and what was expected."""

    def __init__(self, *faults: str) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(faults_of(self))


def faults_of(error: InputError | OSError) -> list[str]:
    """The sentences to show: the first few faults, and how many more there are."""
    if not isinstance(error, InputError):
        return [f"{error.filename}: {error.strerror}." if error.filename else f"{error}."]
    more = len(error.faults) - MOST_FAULTS
    if more < 2:
        return list(error.faults)
    return [*error.faults[:MOST_FAULTS], f"{more:,} more faults were found."]


def error_text(error: BaseException) -> str:
    """The kind of an error and its message, on one line."""
    return " ".join(f"{type(error).__name__}: {error}".split()).rstrip(".:")


def suggest(name: str, valid: Iterable[str], listed: bool = True) -> str:
    """A sentence to append to an error: the nearest valid name, or all of a short list."""
    names = sorted(valid)
    leaf = name.rpartition(".")[2]
    stem = name.removesuffix(leaf) + leaf[:3] if "." in name else name
    nearest = (
        get_close_matches(name, names, n=1, cutoff=0.85)
        # A key filed under the wrong heading, or typed without its first words.
        or [
            each
            for each in names
            if each.endswith((f".{leaf}", f"_{leaf}"))
            and each.partition(".")[0] == name.partition(".")[0]
        ]
        or sorted((each for each in names if each.rpartition(".")[2] == leaf), key=len)
        # Another form of the same word, as `rating` is of `rated_power`.
        or sorted(
            (each for each in names if each.startswith(stem)),
            key=lambda each: -SequenceMatcher(None, name, each).ratio(),
        )
        or get_close_matches(name, names, n=1)
    )
    if nearest:
        return f" Did you mean '{nearest[0]}'?"
    if listed and 0 < len(names) <= _LONGEST_LIST:
        return f" Expected one of: {', '.join(names)}."
    return ""
