"""Finds the codes of a record that our lists lack. They are not checked, and never a fault."""

from dsb_conformance.model.wire import Record
from dsb_reference.codes import Codes

_CURRENCIES = ("NotionalCurrency", "OtherNotionalCurrency", "SettlementCurrency", "StrikePriceCurrency")
_RATES = ("ReferenceRate", "OtherReferenceRate", "OtherLegReferenceRate")


class Lists:
    def __init__(self, codes: Codes) -> None:
        underliers = {
            "Commodities": (codes.commodity_rates, codes.commodity_indices),
            "Credit": ((), codes.credit_indices),
            "Equity": ((), codes.equity_indices),
            "Foreign_Exchange": ((), ()),
            "Rates": (codes.rates, ()),
        }
        registered = codes.proprietary_indices
        self._by_block = {
            block: {
                **dict.fromkeys(_CURRENCIES, frozenset(codes.currencies)),
                **dict.fromkeys(_RATES, frozenset(rates)),
                "UnderlyingInstrumentIndex": frozenset(indices),
                "UnderlyingInstrumentIndexProp": frozenset().union(
                    *(registered.get(c, ()) for c in (block, "Other"))
                ),
            }
            for block, (rates, indices) in underliers.items()
        }

    def lacking(self, attributes: Record, block: str = "Commodities") -> list[str]:
        """The keys that hold such a code, in attributes of the right shape."""
        lists, keys = self._by_block[block], []
        for key, value in attributes.items():
            if isinstance(value, dict):
                keys += self.lacking(value, key if key in self._by_block else block)
            elif key in lists and not lists[key].issuperset(value if isinstance(value, list) else [value]):
                keys.append(key)
        return keys
