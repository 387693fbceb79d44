device_rating_kw: 900
tidal_power_curve:
- [0.5, 0.0]
- [1.5, 250.5]
- [2.5, 900.0]
tidal_resource:
- [0.5, 0.3]
- [1.5, 0.5]
- [2.5, 0.2]
