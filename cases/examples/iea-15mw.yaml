# The reference has a generator of 369 t and a nacelle of 673 t. The structural constants of the
# model are calibrated on this turbine, so agreement with it is no validation.
name: IEA 15 MW
description: A direct drive with the IEA 15 MW turbine's rotor, speed and generator radius (Gaertner et al. 2020)
topology: pmg-dd
turbine: {rated_power: 15 MW, rotor_diameter: 241.94 m, hub_height: 150 m, rated_speed: 7.56 rpm}
generator: {radius: 5.126 m}
site: {mean_speed: 10 m/s, weibull_shape: 2, height: 150 m, water_depth: 30 m}
