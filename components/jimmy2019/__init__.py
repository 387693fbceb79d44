"""The models that are particular to Jimmy 2019."""
