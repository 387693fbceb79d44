"""Long runs: other processes, a Dask cluster, checkpoints and progress."""
