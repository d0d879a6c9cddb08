"""The types that every stage shares: rules, templates, editions, calls, cases and findings."""
