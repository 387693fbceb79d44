"""What a study finds, as plain data that can be stored and shown."""
