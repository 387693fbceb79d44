"""Optimisers, each an OpenMDAO driver."""
