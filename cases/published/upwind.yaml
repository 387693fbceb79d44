name: UpWind, seven generator systems
description: The seven systems of the UpWind report at 3 MW, each designed for least cost
preset: upwind
topology: all
turbine: {rated_power: 3 MW}
