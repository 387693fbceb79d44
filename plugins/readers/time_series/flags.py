"""The rows that a status, flag or quality column marks as bad."""

import re
from collections import Counter
from functools import lru_cache

import numpy as np
import pandas as pd

from drivecoe.data.layout import MISSING
from drivecoe.data.records import Mask
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.time_series.flows import Flow
from drivecoe.plugins.readers.time_series.sheets import Column, Sheet, family
from drivecoe.wording import abridged

_GOOD = r"okay|ok|good|valid|validated|pass|passed|normal|accepted|approved|verified|clean|g|gut"
_BAD = (
    r"bad|invalid|fail(ed|ure)?|fault\w*|suspect|suspicious|doubtful|questionable|ic(e|ed|ing)|nok"
    r"|err(or|oneous)?|reject\w*|disabled|excluded?|missing|frozen|stuck|spike|not ok|b|m|r|x"
    r"|poor|maintenance|(tower )?(shad|wake)\w*"
)
_YES, _NO = ("true", "yes", "y", "t", "wahr"), ("false", "no", "n", "f", "falsch")
_SET_IF_GOOD = r"valid(ity)?|ok|good|use|keep|avail\w*"
_SET_IF_BAD = (
    r"\w*flags?|flg|err|bad|invalid|disabled|excluded?|iced?|icing|suspect|reject\w*|error"
    r"|filter\w*|(data|sample) status"
)
_PLAIN_WORDS = (
    rf"{labels.FLAG}|{_GOOD}|{_BAD}|use|keep|state|data|sample|record|row|code|is|control|q|at"
    r"|of|uid|value|sensor|overall|mean|avg|level|primary|filter\w*|mask|and|or|for|\d+"
)
# IOOS QARTOD and OceanSITES: 1 good, 2 unchecked or probably good, 3 suspect, 4 bad, 9 missing.
_OCEAN_GOOD, _OCEAN_BAD = {"0", "1", "2", "5", "8"}, {"3", "4", "9"}
_MOST_UNKNOWN = 6
_OTHER_QUANTITY = (
    r"temp\w*|press\w*|humid\w*|rh|waves?|hs|batt\w*|gps|rain|precip\w*|gusts?|max|min|std|sd|ti"
    r"|turb\w*|vert\w*|solar|cloud\w*|vis\w*|dew\w*|sal\w*|time|position"
)


def flags_of(reading: Reading, sheet: Sheet, flow: Flow) -> list[Column]:
    """The flag columns that speak of this flow or of the whole row."""
    flags = sheet.with_role("flag")
    repeats = Counter(re.sub(r"[._ ]?\d$", "", each.name) for each in flags)
    fellows = family(flow.parts[0].name)
    speeds = [
        each for each in sheet.columns if each.role == "speed" or family(each.name) == fellows
    ]
    own, unclear = [], []
    for flag in flags:
        subject = _subject(flag.label)
        if flag.height and flow.height and flag.height != flow.height:
            continue
        numbers = set() if subject or flag.height else _numbers(flag.name)
        fits: bool | None
        if numbers and any(numbers <= _numbers(each.name) for each in speeds):
            fits = numbers <= _numbers(flow.parts[0].name)
        elif not subject and not flag.height and repeats[re.sub(r"[._ ]?\d$", "", flag.name)] > 1:
            # Flags of one name each follow the column that they speak of.
            before = (each for each in reversed(sheet.columns[: flag.at]) if each.role != "flag")
            fits = next(before, None) in flow.parts
        else:
            fits = _speaks_of(sheet, flag, flow)
        if fits:
            own.append(flag)
        elif fits is None:
            unclear.append(f"'{flag.name}'")
    if unclear:
        reading.warnings.append(
            f"No row was dropped by {abridged(unclear, 6)}: it is not clear what is flagged."
        )
    return own


def warn_of_switches(reading: Reading, sheet: Sheet) -> None:
    """Name the unknown columns that look like flags, where the table is small enough to ask."""
    unknown = [each for each in sheet.columns if each.role is None and sheet.labels[each.at]]
    for column in unknown if len(unknown) <= _MOST_UNKNOWN else []:
        if set(sheet.top(column.at)) <= {0, 1}:
            codes = {_code(each) for each in sheet.texts(column.at).unique()[:20]} - {""}
            worded = len(codes) > 1 and any(len(each) > 1 and _is_bad(each) for each in codes)
            if worded or codes == {"0", "1"}:
                reading.warnings.append(
                    f"'{column.name}' was not used. If it marks bad rows, call it 'flag'."
                )


@lru_cache(maxsize=4096)
def _subject(label: str) -> frozenset[str]:
    """The words of a label that say what is flagged."""
    parts = re.findall(r"[^\W_]+", labels.stem(re.sub(r"\|.*", "", label)))
    return frozenset(each for each in parts if not re.fullmatch(_PLAIN_WORDS, each))


def _numbers(label: str) -> set[str]:
    return set(re.findall(r"\d+(?:\.\d+)?", labels.stem(re.sub(r"\|.*", "", label))))


def _speaks_of(sheet: Sheet, flag: Column, flow: Flow) -> bool | None:
    """Whether a flag is that of the flow; None if its subject is not known."""
    subject = _subject(flag.name if labels.has(f"{labels.FLAG}|q", flag.name) else flag.label)
    subject = frozenset({"ff"}) if flag.name.lower() == "qff" else subject
    if not subject:
        return True
    named = [
        each
        for each in sheet.columns
        if each.role != "flag" and subject <= _subject(each.name) | _subject(each.label)
    ]
    # Of WS1 and WS2, WS1_flag means the first; of WS and WS_max, WS_flag means the plain one.
    named = [each for each in named if _numbers(flag.name) <= _numbers(each.name)] or named
    if named:
        return any(part in named for part in flow.parts)
    said = " ".join(sorted(subject))
    if labels.has(f"{labels.DIRECTION}|{_OTHER_QUANTITY}", said):
        return False
    if labels.has(f"{labels.SPEED}|wind|currents?|lidar|sodar|cup", said):
        return labels.medium(said) in (None, flow.medium) or flow.medium is None
    return None


def marked_bad(reading: Reading, sheet: Sheet, flow: Flow, flags: list[Column]) -> Mask:
    """The flow's rows that any of its flags marks as bad."""
    bad = np.zeros(len(sheet.numbers(flow.parts[0].at)[flow.rows]), dtype=bool)
    given = reading.choice.good_flags
    if given is not None and given.strip().lower() == "all":
        return bad
    sheet.expect_texts(flags)
    for flag in flags:
        codes, distinct = pd.factorize(np.asarray(sheet.texts(flag.at), dtype=object)[flow.rows])
        spelt = [_code(each) for each in distinct]
        if "p" in spelt:  # then F is for failed, not for false
            spelt = [{"p": "pass", "0": "fail"}.get(each, each) for each in spelt]
        counts = Counter[str]()
        for code, count in zip(spelt, np.bincount(codes), strict=True):
            counts[code] += count
        del counts[""]
        if given is not None:
            good: set[str] | None = set(map(_code, re.split(r"[\s,;]+", given.strip("[] "))))
        else:
            good = _good_codes(flag, counts, sheet.title)
        if len(counts) == 1 and given is None and _was_not_checked(flag, *counts):
            continue
        if good is None:
            reading.warnings.append(
                f"'{flag.name}' holds {abridged(sorted(counts), 8)}, which were not understood, so "
                "it dropped no row. site.good_flags lists the values to keep."
            )
        elif wrong := sorted(set(counts) - good):
            marked = np.isin(spelt, wrong)[codes]
            bad |= marked
            reading.warnings.append(
                f"Dropped {marked.sum():,} of {len(marked):,} rows that '{flag.name}' marks as "
                f"{abridged(wrong, 8)}. site.good_flags lists the values to keep, or 'all'."
            )
    if bad.all():
        names = abridged(f"'{flag.name}'" for flag in flags)
        raise sheet.source.fault(
            f"every row is marked as bad by {names}. Set site.good_flags to the values to keep, "
            "or to 'all'."
        )
    return bad


def _was_not_checked(flag: Column, code: str) -> bool:
    """Whether the legend says that a code, which fills the whole column, stands for no verdict."""
    unchecked = r"[^;,=]{0,20}(missing|not (evaluated|checked|tested)|no qc)"
    return (
        re.search(rf"(?<![\w.]){re.escape(code)} ?[=:]{unchecked}", flag.label.lower()) is not None
    )


def _code(cell: str) -> str:
    """A flag in one spelling. An empty one marks nothing."""
    code = re.sub(r"(?<=\d)[.,]0*$", "", cell.strip("'\" ").lower())
    blank = code in MISSING and not re.fullmatch(_BAD, code)
    return "1" if code in _YES else "0" if code in _NO else "" if blank else code


def _is_bad(code: str) -> bool:
    return any(re.fullmatch(_BAD, part.strip()) for part in re.split(r"[;,|+]", code)) and (
        "no " not in code
    )


def _good_codes(flag: Column, counts: Counter[str], title: list[str]) -> set[str] | None:
    """The values that mark a good row, or None if the column's convention is not known."""
    codes = set(counts)
    said = " ".join([flag.label, *title[-60:]]).lower()
    if stated := set(
        re.findall(rf"(?<![\w.])(\d+) ?[=:] ?['\"]?(?:probably )?(?:{_GOOD})\b", said)
    ):
        return stated
    if not all(re.fullmatch(r"-?\d+([.,]\d+)?", each) for each in codes):
        bad = {each for each in codes if _is_bad(each)}
        good = {each for each in codes if re.fullmatch(f"{_GOOD}|0", each)}
        if good and "g" not in good:
            return good
        return codes - bad if bad or good == codes else None
    commonest = max(sorted(codes), key=counts.__getitem__, default="")
    if labels.has(_SET_IF_GOOD, flag.label):
        # A share of the time or of the pulses, for which each trade has its own threshold.
        return codes - {"0"} if codes <= {"0", "1", "100"} else None
    graded = labels.has("qc|qartod|quality|qf|qa|qff", flag.label)
    if graded and codes <= _OCEAN_GOOD | _OCEAN_BAD and "1" in codes and commonest != "0":
        return _OCEAN_GOOD - ({"0"} if codes <= {"0", "1"} else set())
    # A status is zero when all is well, unless that would leave next to nothing.
    usual = commonest == "0" or (
        labels.has("status", flag.label) and counts["0"] > 0.3 * counts.total()
    )
    if "0" in codes and (labels.has(_SET_IF_BAD, flag.label) or usual):
        return {"0"}
    if commonest == "1" and codes <= _OCEAN_GOOD | _OCEAN_BAD:
        return {"1"} if "0" in codes else _OCEAN_GOOD
    return codes if codes <= {"100"} else None
