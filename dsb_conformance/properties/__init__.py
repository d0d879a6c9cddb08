"""Properties: checks on generated requests that need no expected values."""
