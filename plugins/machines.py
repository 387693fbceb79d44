"""Models for the generator, converter and transformer slots."""
