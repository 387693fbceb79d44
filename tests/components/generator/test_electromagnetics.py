"""The equations that the machines share, against laws and textbook values."""

import numpy as np
import pytest

from drivecoe.components.generator.electromagnetics.materials import iron_loss
from drivecoe.components.generator.electromagnetics.stator import (
    Frame,
    carter_factor,
    cosine,
    synchronous_current,
)
from drivecoe.components.generator.electromagnetics.surface_magnet import (
    SurfaceMagnetMachine,
    magnet_height_for,
)


def test_iron_loss_at_its_reference_is_twice_the_catalogue_figure():
    assert iron_loss(1.0, 1.5, 50.0) == pytest.approx(2 * (2 + 0.5))
    assert iron_loss(1.0, 0.75, 100.0) == pytest.approx(2 * (2 * 2 + 0.5 * 4) / 4)


def test_carter_factor_is_near_the_usual_approximation():
    opening, pitch, gap = 0.01, 0.025, 0.002
    lost_width = opening**2 / (5 * gap + opening)
    assert carter_factor(opening, pitch, gap) == pytest.approx(
        pitch / (pitch - lost_width), rel=0.01
    )
    assert carter_factor(1e-9, pitch, gap) == pytest.approx(1)


def test_the_current_carries_the_power_and_stays_finite_past_pull_out():
    power, emf, reactance = np.array([1e5, 2e6, 9e6]), 1000.0, 0.6
    current, pull_out = synchronous_current(power, emf, reactance)
    carried = 3 * emf * current[:2] * np.sqrt(1 - (reactance * current[:2] / emf) ** 2)
    assert carried == pytest.approx(power[:2], rel=1e-5)
    assert pull_out[2] > 1
    assert np.isfinite(current[2])
    assert cosine(np.float64(1e5)) > 0


@pytest.mark.parametrize("flux_density", [0.5, 0.8, 1.0])
def test_the_magnet_height_gives_the_flux_density_it_was_found_for(flux_density):
    frame = Frame(5.0, 1.2, 0.08, 130, np.pi * 5 / 260, 0.005, 1.2, lambda width: 0.65)
    machine = SurfaceMagnetMachine(frame, magnet_height_for(frame, flux_density, passes=12))
    assert machine.gap_flux_density == pytest.approx(flux_density, rel=1e-6)
