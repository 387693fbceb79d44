about:
  description: Fixed-bottom offshore wind farms of 1 to 25 MW turbines
  price_year: 2024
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
