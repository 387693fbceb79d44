"""Models and validation."""
