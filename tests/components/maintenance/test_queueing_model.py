from math import gamma

import numpy as np
import pytest
from pytest import approx

from drivecoe.components.maintenance.contracts import STRATEGIES
from drivecoe.components.maintenance.models import retrieval
from drivecoe.components.maintenance.weather import WEATHER, Weather, access
from drivecoe.errors import InputError

CHARTER = "maintenance.lift_vessel.charter"
GEARBOX = ([0.3, 0.04, 0.02], 2e6, 90e3)


def lines(values, heading):
    return {name: value for name, value in values.items() if name.startswith(f"{heading}.")}


def test_access_of_the_worked_point():
    north_sea = Weather(*(parameter.default for parameter in WEATHER))
    assert access(north_sea, 2, 100, 12) == approx((0.7074, 10.40), rel=1e-3)
    assert access(north_sea, 2, 10, 12) == approx((0.3437, 65.21), rel=1e-3)


def test_worked_point(farm):
    values = farm()
    downtimes = [46.2, 119.4, 1359.9, 48.1, 76.5, 387.0, 46.6, 80.6, 122.3, 1735.7, 60]
    assert values["maintenance.jobs.downtime"] == approx(downtimes, rel=1e-3)
    assert values["maintenance.crew_load"] == approx(0.45, abs=0.005)
    for names, millions in {
        ("parts",): 5.91,
        ("technicians", "hired_labour"): 4.36,
        ("crew_vessels",): 3.25,
        ("lift_vessel",): 4.17,
        ("operations", "cables"): 46.75,
    }.items():
        assert sum(values[f"opex.{name}"] for name in names) * 60e-6 == approx(millions, abs=0.005)


@pytest.mark.parametrize(
    ("strategy", "millions", "availability"),
    [
        ("fix-on-fail", 64.44, 0.9448),
        ("batch", 63.76, 0.9344),
        ("annual", 71.31, 0.9409),
        ("purchase", 149.21, 0.9462),
    ],
)
def test_worked_point_of_each_strategy(farm, strategy, millions, availability):
    values = farm({CHARTER: strategy})
    assert values["opex"] * 60e-6 == approx(millions, rel=1e-4)
    assert values["availability"] == approx(availability, abs=5e-5)


@pytest.mark.parametrize("strategy", STRATEGIES)
@pytest.mark.parametrize("turbines", [1, 4, 200])
def test_any_farm_stays_sensible_from_no_failures_to_overload(farm, strategy, turbines):
    scales = np.array([[0.0], [1e-6], [0.5], [1], [2], [30], [1000]])
    values = farm(
        {CHARTER: strategy, "farm.turbines": turbines}, inputs={"maintenance.failure_scale": scales}
    )
    assert all(np.isfinite(value).all() for value in values.values())
    availability = values["availability"].ravel()
    assert availability[0] == approx(1 / (1 + 60 / 8760))  # only the service is left
    assert (np.diff(availability) < 0).all()
    assert 0 < availability[-1] < 0.1
    assert sum(lines(values, "opex").values()) == approx(values["opex"], rel=1e-12)
    assert all(np.all(cost >= 0) for cost in lines(values, "opex").values())
    assert sum(lines(values, "downtime").values()) == approx(1 - values["availability"])
    direct = sum(values[f"opex.{line}"] for line in ("parts", "hired_labour", "lift_vessel"))
    assert sum(lines(values, "repair_cost").values()) == approx(direct)


def test_overloaded_crews_cap_availability_at_one_over_their_load(farm):
    values = farm({"maintenance": {"failure_scale": 20, "firm_planned_share": 1}})
    assert values["margins.maintenance.crew_load"] < 0
    assert 0.85 < values["availability"] * values["maintenance.crew_load"] < 1


def test_a_batch_of_one_is_fix_on_fail(farm):
    batch = farm({CHARTER: "batch", "maintenance.lift_vessel.batch_threshold": 1})
    assert batch["opex"] == approx(farm()["opex"])


def test_crews_move_to_a_service_vessel_far_from_shore(farm):
    far = {"site.distance_to_shore": "150 km"}
    aboard, ashore = farm(far), farm(far | {"maintenance.service_vessel.use": "never"})
    assert aboard["opex.service_vessel"] == approx(365 * 28.4e3 / 60)
    assert ashore["opex.service_vessel"] == farm()["opex.service_vessel"] == 0
    assert aboard["availability"] > farm()["availability"] > ashore["availability"]


def test_a_mean_wave_height_replaces_the_scale(farm):
    values = farm({"site.mean_wave_height": 1.8})
    assert values["site.wave_scale"] == approx(1.8 / gamma(1 + 1 / 1.74))
    assert values["availability"] < farm()["availability"]


def test_parts_in_one_housing_are_lifted_together(farm):
    parts = {"gearbox": GEARBOX, "main_bearing": ([0.2, 0, 0], 1e6, 500e3), "brake": GEARBOX}
    values = farm(parts=parts, lifted_together=("gearbox", "main_bearing"))
    housing = 90e3 + values["main_bearing.mass"]
    assert values["maintenance.jobs.lift_mass"][2:9:3] == approx([housing, housing, 90e3])


def test_an_unknown_part_is_repaired_as_a_gearbox_is(farm):
    values = farm(parts={"gearbox": GEARBOX, "clutch": GEARBOX})
    assert values["repair_cost.clutch"] == approx(values["repair_cost.gearbox"])
    assert values["downtime.clutch"] == approx(values["downtime.gearbox"])


def test_modules_lose_less_than_one_machine_with_their_failures(farm):
    parts = {"generator": ([0.5, 0.1, 0.1], 1e6, 2e3)}
    whole = farm(parts=parts)
    split = farm(parts=parts, modules=4, modular_parts=["generator"])
    assert split["maintenance.jobs.parts_cost"][2] == approx(1e6 / 4)
    assert split["downtime.generator"] < whole["downtime.generator"] / 2
    shares = split["maintenance.state_shares"]
    assert (np.diff(shares) > 0).all()
    assert shares @ [0.3, 0.6, 0.9, 1] == approx(split["maintenance.energy_availability"], rel=1e-4)


def test_one_module_loses_the_energy_factor_times_its_downtime(farm):
    values = farm()
    expected = 1 / (1 + 1.05 * (1 / values["availability"] - 1))
    assert values["maintenance.state_shares"] == approx(expected)


def test_retrieval_lifts_the_nacelle_for_every_job(farm):
    array = {"farm.turbines": 10, "turbine.rated_power": "1.5 MW"}
    masses = np.array([[30e3], [150e3], [600e3]])
    values = farm(array, model=retrieval, inputs={"nacelle.mass": masses})
    assert values["maintenance.jobs.rate"][:3] == approx([0.0546, 0.030, 0.009])
    assert values["opex.operations"] == approx(81.39e3 + 28.935 * 1500)
    assert (np.diff(values["opex.lift_vessel"].ravel()) > 0).all()
    assert (values["maintenance.jobs.downtime"] > 168).all()
    assert "maintenance.technicians" not in values


def test_retrieval_refuses_modules(farm):
    with pytest.raises(InputError, match=r"parallel\.modules"):
        farm(model=retrieval, modules=2)
