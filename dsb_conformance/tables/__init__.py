"""The case tables: reading rows into cases, and writing workbooks."""
