"""From a YAML file to checked values."""
