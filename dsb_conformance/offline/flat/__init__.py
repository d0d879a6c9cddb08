"""Flat tables: a row is one request or record, and a column is one path into it."""
