"""The physics and costs, one folder for each subsystem."""
