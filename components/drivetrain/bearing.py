"""Friction in the main bearings. Their mass, cost and failures belong to the nacelle."""

from typing import Self

from drivecoe.maths import last
from drivecoe.model.component import Component, Results
from drivecoe.model.variables import Input, Output, Parameter, assumed, per_point


class FreeShaft(Component):
    """Main bearings without loss."""

    torque = Input("rotor.torque", "N*m", size=per_point)
    shaft_torque = Output("shaft.torque", "N*m", "Behind the main bearings", size=per_point)

    def equations(self, x: Self) -> Results:
        return {"shaft_torque": x.torque}


class BearingFriction(FreeShaft):
    """Main bearings with a friction torque that is the same at every load."""

    speed = Input("rotor.speed", "rad/s", size=per_point)
    friction = Parameter(
        "main_bearing.friction",
        "",
        "Friction torque over rated torque",
        0.001,
        assumed(),
        limits=(0, 0.1),
    )
    loss = Output("main_bearing.loss", "W", "Friction in the main bearings", size=per_point)

    def equations(self, x: Self) -> Results:
        drag = x.friction * last(x.torque)
        return {"shaft_torque": x.torque - drag, "loss": drag * x.speed}
