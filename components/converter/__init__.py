"""Power converters and the transformer."""
