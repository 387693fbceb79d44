"""Maintenance cost and availability."""
