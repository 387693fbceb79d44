"""Reading the data files that users bring."""
