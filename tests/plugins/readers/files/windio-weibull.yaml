name: Made-up resource
wind_resource:
  reference_height: 90.0
  wind_direction: [0.0, 180.0]
  sector_probability:
    data: [0.25, 0.75]
    dims: [wind_direction]
  weibull_a:
    data: [6.5, 10.5]
    dims: [wind_direction]
  weibull_k:
    data: 2.0
    dims: []
