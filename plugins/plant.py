"""Models for the structure and cost slots."""
