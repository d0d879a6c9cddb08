"""From features and rows to results: what a step can do, and which cases a run holds."""
