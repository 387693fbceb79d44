"""How often the wind or the current has each speed, and when vessels can work."""
