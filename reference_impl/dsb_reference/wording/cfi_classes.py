"""The words for the last four letters of a Rates or FX code, where they are not those of the other groups.

Each table is by category and group, then by position from 3. Those of 2021 amend those of 2015.
"""

Words = dict[str, dict[int, tuple[str, dict[str, str]]]]

_ASSETS, _TRIGGER, _VALUATION = "Underlying assets", "Return or payout trigger", "Valuation method or trigger"
_NOTHING = ("N/A", {"X": "N/A"})
_TRIGGERS = (_TRIGGER, {"S": "Spread-bet", "C": "CFD"})
_VALUATIONS = (_VALUATION, {"P": "Other path dependent"})
_SWAPS = {
    "A": "Basis swap (Float-Float)",
    "C": "Fixed-Floating",
    "D": "Fixed-Fixed",
    "G": "Inflation rate index",
    "H": "Overnight index swap (OIS)",
    "Z": "Zero coupon",
}
_FX_FORWARDS = {"T": "Spot", "R": "Forward", "O": "Options", "F": "Futures"}
_FX_OPTIONS = {"T": "Spot", "R": "Forwards", "F": "Futures", "V": "Volatility"}
_BASIS_2021 = "Basis swap (float-float)"


def _on_one_pair(assets: dict[str, str]) -> tuple[str, dict[str, str]]:
    return _ASSETS, {letter: f"{name} \u2013 Single Currency Pair" for letter, name in assets.items()}


OF_2015: Words = {
    "SR": {
        3: (_ASSETS, _SWAPS),
        4: ("Notional", {"C": "Constant", "D": "Amortizing", "I": "Accreting", "Y": "Custom"}),
        5: ("Single or multi-currency", {"S": "Single currency", "C": "Cross-currency (multi-currency)"}),
    },
    "HR": {3: (_ASSETS, _SWAPS), 5: _VALUATIONS},
    "JR": {3: (_ASSETS, {"I": "Interest rate index"}), 4: _NOTHING, 5: _TRIGGERS},
    "SF": {3: (_ASSETS, {"C": "Forward-forward swap"}), 4: _NOTHING, 5: _NOTHING},
    "HF": {3: (_ASSETS, _FX_OPTIONS), 5: _VALUATIONS},
    "JF": {3: (_ASSETS, _FX_FORWARDS), 4: _NOTHING, 5: _TRIGGERS},
}
OF_2021: Words = {
    "SR": {
        3: (_ASSETS, {"A": _BASIS_2021, "C": "Fixed-floating", "D": "Fixed-fixed"}),
        6: ("Delivery", {"D": "Deliverable"}),
    },
    "HR": {
        3: (
            _ASSETS,
            {
                "A": _BASIS_2021,
                "C": "Fixed-floating swap",
                "D": "Fixed-fixed swap",
                "E": "Interest rate index",
                "H": "OIS",
            },
        ),
        5: (_VALUATION, {"C": "Cap", "F": "Floor"}),
    },
    "HF": {
        3: _on_one_pair(_FX_OPTIONS),
        4: ("Option style and type", {"J": "European", "K": "American", "L": "Bermudan"}),
        6: ("Delivery", {"E": "Elect at settlement"}),
    },
    "JF": {3: _on_one_pair(_FX_FORWARDS), 5: (_TRIGGER, {"R": "Rolling spot"})},
}
