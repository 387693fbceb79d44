"""What stands in for the converter."""

from typing import Self

from drivecoe import Component, Input, Output, Results, per_point


class GridCoupling(Component):
    """No converter: the generator runs at the grid's frequency and feeds the transformer."""

    price_year = None
    generated = Input("generator.power", "W", size=per_point)
    power = Output("converter.power", "W", "Power to the transformer", size=per_point)

    def equations(self, x: Self) -> Results:
        return {"power": x.generated}
