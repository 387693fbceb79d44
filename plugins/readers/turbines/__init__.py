"""Turbines, and the curves of their rotors."""
