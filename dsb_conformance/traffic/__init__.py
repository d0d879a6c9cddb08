"""Requests that have no expected values, so that the judge alone rules: generated ones, and a user's own."""
