"""Everything built in, registered exactly as an outside plugin would be."""
