"""Nacelle, tower and foundation."""
