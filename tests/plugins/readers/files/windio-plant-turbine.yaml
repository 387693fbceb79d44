name: Made-up 5 MW
performance:
  power_curve:
    power_values: [40500.0, 1450250.0, 5000000.0]
    power_wind_speeds: [3.0, 7.5, 11.0]
hub_height: 90.0
rotor_diameter: 126.0
