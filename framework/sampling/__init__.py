"""Uncertain inputs: their distributions, draws from them, and tallies of what follows."""
