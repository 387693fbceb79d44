"""Gearboxes."""
