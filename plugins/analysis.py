"""The built-in drivers and studies."""
