# A sample of version 1 of the case format. Every release must read it as it stands.
version: 1
name: North Sea 15 MW
description: Uses each kind of key
preset: offshore
topology: [pmg-dd, pmg-2g, mine]
define:
  mine: {base: multibrid, generator.cooling: liquid}
turbine: {rated_power: 15 MW, rotor_diameter: 240 m}
site: {mean_speed: 10, height: 100 m, water_depth: 35 m, distance_to_shore: 60 km}
prices: {magnet: 110 USD/kg}
currency: GBP
exchange: {usd_per_eur: 1.1, gbp_per_eur: 0.85}
models: {generator: radial-flux}
overrides: {pmg-dd: {generator.radius: 5 m}}
study:
  kind: optimise
  objective: coe
  driver: slsqp
  variables: {turbine.rotor_diameter: {min: 200 m, max: 280 m}}
  constraints: {generator.magnet_mass: {max: 12 t}}
report:
  plots: [{y: generator.mass}]
