name: UpWind, five ratings
description: The seven systems at 0.75 to 10 MW, each designed for least cost
preset: upwind
topology: all
study:
  kind: sweep
  inputs:
    turbine.rated_power: [0.75 MW, 1.5 MW, 3 MW, 5 MW, 10 MW]
  break_even: false
