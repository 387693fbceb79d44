"""Models for the gearbox slot."""
