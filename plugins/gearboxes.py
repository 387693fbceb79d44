"""Models for the gearbox slot."""

from collections.abc import Mapping

from drivecoe.components.gearbox.staged import staged_gearbox
from drivecoe.hooks import hookimpl
from drivecoe.model.chain import Model


@hookimpl
def drivecoe_models() -> Mapping[str, Model]:
    return {"gearbox/staged": staged_gearbox}
