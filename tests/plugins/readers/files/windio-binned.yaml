name: Made-up resource
wind_resource:
  wind_direction: [0.0, 180.0]
  wind_speed: [2.5, 7.5, 12.5]
  sector_probability:
    data: [0.25, 0.75]
    dims: [wind_direction]
  probability:
    data:
    - [0.6, 0.4, 0.0]
    - [0.2, 0.4, 0.4]
    dims: [wind_direction, wind_speed]
