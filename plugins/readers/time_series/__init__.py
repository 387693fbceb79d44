"""Series of speeds: find the columns, choose a flow and a level, and clean its samples."""
