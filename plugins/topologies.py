"""The built-in drive trains."""
