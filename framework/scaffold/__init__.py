"""Files to start from. Nothing that exists is overwritten."""
