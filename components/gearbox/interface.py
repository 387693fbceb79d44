"""What every model of a gearbox reads and gives."""

from drivecoe.model.variables import POSITIVE, Input, Output, Overridable, per_point

RATIO_MEANING = "Output speed over input speed"

INPUT_TORQUE = Input("shaft.torque", "N*m", size=per_point)
INPUT_SPEED = Input("rotor.speed", "rad/s", size=per_point)

TORQUE = Output("gearbox.torque", "N*m", "Torque of all output shafts together", size=per_point)
SPEED = Output("gearbox.speed", "rad/s", "Speed of the output shafts", size=per_point)
LOSS = Output("gearbox.loss", "W", "Power lost in the gearbox", size=per_point)
MASS = Overridable(
    "gearbox.mass", "kg", "Mass of the gearbox with its coupling", limits=POSITIVE, known_part=True
)
COST = Overridable("gearbox.cost", "EUR", "Price of the gearbox with its coupling", known_part=True)
