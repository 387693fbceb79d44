import math

import numpy as np
import pytest
from scipy.special import ndtri

from drivecoe.components.site.axis import best_axis
from drivecoe.data import SiteRecord
from drivecoe.errors import InputError


def currents(speeds, headings):
    weights = np.full(len(speeds), 1 / len(speeds))
    return SiteRecord(speeds=np.array(speeds), weights=weights, headings=headings)


@pytest.mark.parametrize("heading", [0.0, 61.3, 179.5])
def test_ebb_and_flood_on_one_line_lose_nothing(heading):
    axis = best_axis(currents([2.0, 1.5], np.array([heading, heading + 180])), cut_in=1)
    assert (axis.heading, axis.yaw_gain, *axis.speeds) == pytest.approx((heading, 0, 2, 1.5))


def test_a_bent_channel_is_met_halfway():
    axis = best_axis(currents([2.0, 2.0], np.array([50.0, 250.0])), cut_in=1)
    assert (axis.heading, axis.yaw_gain) == pytest.approx(
        (60, math.cos(math.radians(10)) ** -3 - 1)
    )


def test_scatter_of_0_129_rad_is_worth_2_5_per_cent():
    headings = 61 + np.degrees(0.129 * ndtri((np.arange(500) + 0.5) / 500))
    axis = best_axis(currents([2.5] * 500, headings), cut_in=1)
    assert (axis.heading, axis.yaw_gain) == pytest.approx((61, 0.0249), rel=0.01)


def test_flow_below_cut_in_does_not_turn_the_axis():
    record = currents([1.2] + [0.9] * 20, np.array([30.0] + [120.0] * 20))
    assert best_axis(record, cut_in=1).heading == pytest.approx(30)
    assert best_axis(record, cut_in=2).heading == pytest.approx(120)


def test_a_sample_without_heading_counts_as_aligned():
    assert best_axis(currents([2.0, 3.0], np.array([40, np.nan])), 1).speeds == pytest.approx(
        [2, 3]
    )


def test_directions_are_needed():
    with pytest.raises(InputError, match="directions"):
        best_axis(currents([2.0], None), cut_in=1)
