"""The models of the published studies, and the recomputation of their figures."""
