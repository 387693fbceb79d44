"""What a file says of the air: its density, and how the wind rises with height."""

import math
from collections.abc import Callable, Iterable

from drivecoe.plugins.readers.choosing import Reading

DENSITIES = (0.6, 1.6)  # kg/m3

_SHEARS = (-0.2, 0.6)
_APART = 1.1  # the least ratio of two heights whose speeds differ by more than a cup's error


def checked_density(reading: Reading, density: float | None) -> float | None:
    if density is None or DENSITIES[0] < density < DENSITIES[1]:
        return density
    reading.warnings.append(f"The file's density, {density:g}, is not that of air. It was left.")
    return None


def shear_between(
    reading: Reading,
    height: float,
    heights: Iterable[float],
    ratio_at: Callable[[float], float | None],
) -> float | None:
    """The exponent between a height and its neighbour on the side of the hub.

    `ratio_at` gives the mean speed at another height over that at this one, if it can.
    """
    upward = (reading.choice.near_height or math.inf) >= height
    apart = {each for each in heights if max(each / height, height / each) >= _APART}
    ranked = sorted(apart, key=lambda each: ((each > height) != upward, abs(each - height)))
    for other in ranked[:3]:
        if ratio := ratio_at(other):
            low, high = sorted((height, other))
            shear = math.log(ratio) / math.log(other / height)
            return checked_shear(reading, shear, f"the speeds at {low:g} and {high:g} m")
    return None


def checked_shear(reading: Reading, shear: float | None, origin: str) -> float | None:
    if shear is None:
        return None
    if not _SHEARS[0] <= shear <= _SHEARS[1]:
        reading.warnings.append(
            f"The shear exponent from {origin}, {shear:.3g}, is unlikely and was left. "
            "site.shear sets one."
        )
        return None
    reading.notes.append(
        f"Took a shear exponent of {shear:.3f} from {origin}; site.shear sets another."
    )
    return shear
