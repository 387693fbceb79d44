"""Bundled cases and presets, as YAML files."""
