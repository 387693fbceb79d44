"""Models for the maintenance slot."""
