about:
  description: Fixed-bottom offshore wind farms of 5 to 22 MW turbines
  aliases: [fixed-bottom]
  price_year: 2024
  origins:
    turbine.sea_duty: "assumed"
    study.default_inputs: "assumed"
    study.default_inputs.prices.magnet: "sourced: Hart 2019, a deviation of 38 on a mean of 73"
    study.default_inputs.support: "calibrated: the IEA 15 MW turbine in WISDEM"
  starter: |
    topology: [pmg-dd, pmg-2g, multibrid]   # one name, a list, or all

    turbine:
      rated_power: 15 MW
      rotor_diameter: 240 m

    farm:
      turbines: 60

    site:
      mean_speed: 10 m/s                    # or measured: put `file: mast.csv` in its place
      height: 150 m                         # where that wind blows
      water_depth: 35 m
      distance_to_shore: 60 km

    prices:
      magnet: 80 EUR/kg
models:
  site: wind
  rotor: pitched
  bearing: friction
  gearbox: staged
  generator: radial-flux
  converter: back-to-back
  transformer: power-law
  nacelle: load-scaled
  support: monopile
  balance: fixed-bottom
  maintenance: queueing
  energy: net
  finance: fixed-charge
  materials: by-part
calibration: shipped

turbine: {sea_duty: true}

# What the studies of uncertainty draw beside the calibration's constants, unless a case lists
# its own.
study:
  default_inputs:
    prices.magnet: {distribution: lognormal, spread: 52 %}
    prices.copper: {distribution: lognormal, spread: 20 %}
    prices.lamination: {distribution: lognormal, spread: 20 %}
    prices.steel: {distribution: lognormal, spread: 20 %}
    maintenance.lift_vessel.day_rate: {distribution: loguniform, factor: 1.6}
    gearbox.technology: {distribution: uniform, min: 0.5, max: 1}
    support.steel_per_top_mass: {distribution: triangular, min: 0.08, max: 1.4}
