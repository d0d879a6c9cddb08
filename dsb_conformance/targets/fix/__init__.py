"""A FIX target: the suite's calls go out as the DSB's FIX messages, and their replies come back as such."""
