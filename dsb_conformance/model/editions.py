"""The releases of the DSB's service that the suite knows."""

EDITIONS = ("2025-04", "2025-05", "2026-07")
DEFAULT_EDITION = "2025-05"
