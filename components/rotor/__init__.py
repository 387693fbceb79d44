"""Rotors and their operating points."""
