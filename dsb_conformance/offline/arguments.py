"""The options that `derive` and `audit` share."""

from argparse import ArgumentParser
from pathlib import Path

from dsb_conformance.model.editions import EDITIONS

FILE_FORMS = "JSON, JSON Lines, CSV or a FIX log (plain, gzip or zip) or .xlsx; - is standard input"


def add_lists(parser: ArgumentParser, edition: str | None, edition_help: str) -> None:
    parser.add_argument("--edition", choices=EDITIONS, default=edition, help=edition_help)
    parser.add_argument(
        "--definitions",
        metavar="DIR",
        type=Path,
        help="a clone of the DSB's Product-Definitions, for its codesets",
    )
    parser.add_argument(
        "--reference-data",
        metavar="DIR",
        type=Path,
        help="CSV files of proprietary indices, ISO names and index ISINs",
    )
