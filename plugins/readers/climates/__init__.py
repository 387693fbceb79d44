"""Climates that say how often each speed occurs: histograms, roses and Weibull laws."""
