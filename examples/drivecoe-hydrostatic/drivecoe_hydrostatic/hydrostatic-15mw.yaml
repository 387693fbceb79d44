name: Hydrostatic 15 MW
description: A hydrostatic transmission beside every other wind drive train
topology: all
turbine: {rated_power: 15 MW, rotor_diameter: 240 m}
site: {mean_speed: 10 m/s, weibull_shape: 2.2, height: 150 m}
