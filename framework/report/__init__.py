"""A result as a page, figures and tables."""
