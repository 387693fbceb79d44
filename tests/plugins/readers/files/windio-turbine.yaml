name: Made-up 10 MW
assembly:
  number_of_blades: 3
  hub_height: 120.
  rotor_diameter: 200.0
  rated_power: 10.e+6
control:
  supervisory:
    Vin: 3.5
    Vout: 25.0
    maxTS: 90.
  torque:
    tsr: 9.0
    VS_minspd: 0.5
    VS_maxspd: 0.9
