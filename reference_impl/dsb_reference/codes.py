"""The code lists and reference data that an engine runs on."""

from collections.abc import Mapping
from dataclasses import dataclass

from dsb_reference import builtin_codes
from dsb_reference.editions import DEFAULT_EDITION, edition_named

# A field of Codes, and the stem of the published codeset's file.
CODESETS = {
    "currencies": "ISOCurrencyCode",
    "commodity_rates": "CommoditiesReferenceRate",
    "commodity_indices": "CommoditiesIndex",
    "rates": "FpmlRatesReferenceAndInflationRate",
    "floating_rates": "FpmlRatesReferenceRate",
    "inflation_rates": "FpmlRatesInflationRate",
    "credit_indices": "CreditIndex",
    "equity_indices": "EquityIndex",
}


@dataclass(frozen=True)
class Codes:
    currencies: tuple[str, ...]
    commodity_rates: tuple[str, ...]
    commodity_indices: tuple[str, ...]
    rates: tuple[str, ...]
    floating_rates: tuple[str, ...]
    inflation_rates: tuple[str, ...]
    credit_indices: tuple[str, ...]
    equity_indices: tuple[str, ...]
    proprietary_indices: Mapping[str, frozenset[str]]  # by asset class
    iso_names: Mapping[str, str]
    index_isins: Mapping[str, str]
    full_codesets: bool = False
    full_reference_data: bool = False
    # Take any text for a code or proprietary index, so that a record can be judged whatever our lists lack.
    any_code: bool = False

    @classmethod
    def builtin(cls, edition: str = DEFAULT_EDITION) -> "Codes":
        return cls(
            currencies=tuple(sorted(builtin_codes.CURRENCIES + edition_named(edition).more_currencies)),
            commodity_rates=builtin_codes.COMMODITY_RATES,
            commodity_indices=builtin_codes.COMMODITY_INDICES,
            rates=builtin_codes.RATES,
            floating_rates=builtin_codes.FLOATING_RATES,
            inflation_rates=builtin_codes.INFLATION_RATES,
            credit_indices=builtin_codes.CREDIT_INDICES,
            equity_indices=builtin_codes.EQUITY_INDICES,
            proprietary_indices=dict(builtin_codes.PROPRIETARY_INDICES),
            iso_names=dict(builtin_codes.ISO_NAMES),
            index_isins=dict(builtin_codes.INDEX_ISINS),
        )
