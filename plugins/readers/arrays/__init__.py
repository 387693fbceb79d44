"""NetCDF files and windIO resources, whose arrays have named axes."""
