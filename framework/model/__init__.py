"""Components, the groups that join them, and their evaluation in batches."""
