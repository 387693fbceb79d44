name: Daneels 2012
description: The best rotor for each of six drives at 8 MW on the windier site, by the improved model
preset: daneels2012
topology: all
turbine: {rated_power: 8 MW}
