"""Models for the rotor, site and energy slots."""
