"""Orders cases by the mechanical faults that they expose; docs/architecture.md has the method."""
