name: Offshore 15 MW
description: Every wind drive train, optimised for a farm of sixty 15 MW turbines
topology: all
turbine: {rated_power: 15 MW, rotor_diameter: 240 m}
farm: {turbines: 60}
site: {mean_speed: 10 m/s, weibull_shape: 2.2, height: 150 m}
