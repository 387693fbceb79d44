import numpy as np
import pytest
from pytest import approx

from drivecoe.components.maintenance.models import queueing, retrieval
from drivecoe.errors import InputError

RESET = {"name": "reset", "rate": 2, "repair_time": "3 h", "technicians": 2, "parts_cost": 500}


def tasks(*rows):
    return {"maintenance.tasks": list(rows)}


@pytest.mark.parametrize("model", [queueing, retrieval])
def test_own_tasks_replace_all_modelled_jobs(farm, model):
    values = farm(tasks(RESET), model=model)
    assert [name for name in values if name.startswith("downtime.")] == ["downtime.reset"]
    assert values["opex.parts"] == approx(2 * values["availability"] * 500)
    assert np.shape(values["opex"]) == ()


def test_only_vessels_that_a_task_names_are_hired(farm):
    values = farm(tasks(RESET, RESET | {"name": "major repair", "rate": 0.1, "vessel": "support"}))
    assert values["opex.support_vessel"] > 0
    assert "opex.lift_vessel" not in values


def test_planned_work_stops_the_turbine_for_its_own_hours_only(farm):
    values = farm(tasks(RESET | {"planned": True}) | {"maintenance.failure_scale": 5})
    assert values["availability"] == approx(1 / (1 + 2 * 3 / 8760))
    assert values["opex.parts"] == approx(2 * 500)


def test_a_lift_at_the_crane_s_capacity_is_shared_evenly(farm):
    values = farm(tasks(RESET | {"vessel": "by-mass", "lift_mass": "6 t"}))
    assert values["maintenance.jobs.lift_share"] == approx(0.5)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"name": "reset", "rate": 1}, r"tasks\.reset: this task lacks repair_time .*technicians"),
        ({"name": "reset"}, "lacks rate"),
        ({"rate": 1}, "rows that each have a name"),
        (RESET | {"vessel": "by-mass"}, "lacks lift_mass"),
        (RESET | {"vessel": "lyft"}, "Did you mean 'lift'"),
        (RESET | {"repair_time": 0}, "more than 0 h"),
        (RESET | {"name": "what{?}"}, "name may hold"),
    ],
)
def test_faults_say_what_to_mend(farm, row, message):
    with pytest.raises(InputError, match=message):
        farm(tasks(row))
