"""Joins features and rows into the cases of a run, and selects among them."""
