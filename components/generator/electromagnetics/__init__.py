"""Analytic radial-flux machines, as plain classes that any generator model may build on.

Each class sizes a machine when it is made, and its `operate` runs it at a shaft power and speed.
All are in SI units, broadcast, and are safe under complex step. Voltages and currents are rms for
one of three phases; flux densities are peak values.

The machines are those of Li, Chen and Polinder, UpWind deliverable D1B2.b.3. That report prints no
equations, so these are textbook forms (Pyrhonen; Boldea), chosen to agree with its design tables.
"""
