"""The values that exploring draws from: the widest that the run can be sure a right target takes."""

from dataclasses import replace
from datetime import date, timedelta

from dsb_conformance.options import Options
from dsb_conformance.properties.drawing import PLAIN, Pools
from dsb_conformance.properties.requests import known_codes
from dsb_conformance.reference import open_codes
from dsb_reference.codes import CODESETS, Codes
from dsb_reference.identifiers import isin_check_digit

# The ends of the range, leap days and their absence, new currencies' first days, and the end of 32-bit time.
_TELLING_DAYS = (
    *("1970-01-01", "2500-12-31", "2000-02-29", "2100-02-28", "2100-03-01", "2400-02-29", "2044-02-29"),
    *("2018-06-30", "2018-08-20", "2038-01-19", "2038-01-20"),
)
_ISIN_PREFIXES = ("US", "DE", "GB", "FR", "JP", "CH", "AU", "ZA", "XS", "EU")


def _days(first: date, last: date, step: int = 1) -> list[str]:
    return [(first + timedelta(days)).isoformat() for days in range(0, (last - first).days + 1, step)]


def wide_pools(codes: Codes) -> Pools:
    """A value that stands in a pool several times is drawn more often."""
    any_time = [*_days(date(1970, 1, 1), date(2500, 12, 31), 487), *_TELLING_DAYS * 15]
    stems = [prefix + body for prefix in _ISIN_PREFIXES for body in ("000000001", "00B4X7Z29")]
    isins = [*PLAIN.isins, *(stem + isin_check_digit(stem) for stem in stems)]
    return Pools(
        expiries=[*_days(date(2040, 1, 1), date(2044, 12, 31)), *any_time],
        other_dates=[*reversed(_days(date(2036, 1, 1), date(2039, 12, 31))), *any_time],
        integers=[*[*PLAIN.integers] * 6, *range(2, 61), *range(-84, 999, 21), *range(-120, 999, 36), -999],
        numbers=[
            *[*PLAIN.numbers] * 2,
            100,
            0.1,
            0.001,
            0.00001,
            99.99,
            1.1,
            42000,
            10**6,
            2**31,
            10**12,
            -1,
        ],
        isins=[*isins, *sorted(set(codes.index_isins.values()))[:: len(codes.index_isins) // 10 + 1]],
        leis=PLAIN.leis,
        lengths=(1, 1, 1, 2, 2, 3, 4, 5),
    )


def wide_codes(options: Options) -> Codes:
    """The lists that are loaded, else those that every target is taken to know; and every currency."""
    loaded = open_codes(options.edition, options.definitions, options.reference_data)
    known = known_codes(options.edition, options.stand_ins)
    lists = {} if loaded.full_codesets else {name: getattr(known, name) for name in CODESETS}
    lists["currencies"] = tuple(dict.fromkeys(known.currencies + loaded.currencies))
    lists["commodity_indices"] = tuple(
        dict.fromkeys(known.commodity_indices + (loaded.commodity_indices if loaded.full_codesets else ()))
    )
    if not loaded.full_reference_data:
        lists["proprietary_indices"] = known.proprietary_indices
    return replace(loaded, **lists)
