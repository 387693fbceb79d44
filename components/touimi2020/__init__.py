"""The models that are particular to Touimi 2020."""
