"""Requests and records flattened as people's tools do it."""

import csv


def flattened(value, joint, arrays=None, above=""):
    """`arrays` writes an array into one cell; without it, each position has a column."""
    row = {}
    for key, own in value.items() if isinstance(value, dict) else enumerate(value):
        if arrays and isinstance(own, list):
            row[f"{above}{key}"] = arrays(own)
        elif own and isinstance(own, dict | list):
            row |= flattened(own, joint, arrays, f"{above}{key}{joint}")
        else:
            row[f"{above}{key}"] = own
    return row


def write_csv(path, rows, **form):
    """`rows` is called twice, as the header needs them all."""
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list({name: None for row in rows() for name in row}), **form)
        writer.writeheader()
        writer.writerows(rows())
    return path
