name: Tidal 1.5 MW
description: Every tidal drive train, optimised for an array of ten 1.5 MW turbines
preset: tidal
topology: all
turbine: {rated_power: 1.5 MW, rotor_diameter: 20 m}
farm: {turbines: 10}
site: {mean_speed: 1.8 m/s, weibull_shape: 2, water_depth: 35 m, distance_to_shore: 3 km}
