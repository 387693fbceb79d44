"""The formats of weather services, loggers and programs."""
