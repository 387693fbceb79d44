name: Which wins
description: The probability that each wind drive train is the cheapest, at 15 MW
topology: all
turbine: {rated_power: 15 MW, rotor_diameter: 240 m}
farm: {turbines: 60}
site: {mean_speed: 10 m/s, weibull_shape: 2.2, height: 150 m}
study: {kind: uncertainty, samples: 20000}
