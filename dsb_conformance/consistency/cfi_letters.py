"""What each letter of a CFI stands for (ISO 10962:2015, as Annex 5 §2 and DSB-2678 use it)."""

CATEGORIES = {"S": "Swap", "H": "Option", "J": "Forward", "M": "Other"}
GROUPS = {"T": "Commodities", "M": "Other"}
ASSET_TYPES = {
    "A": "Agriculture",
    "J": "Energy",
    "N": "Environmental",
    "G": "Freight",
    "S": "Fertilizer",
    "K": "Metals",
    "T": "Paper",
    "P": "Polypropylene Products",
    "Q": "Multi Commodity",
    "M": "Other",
    "I": "Index",
    "B": "Basket",
    "O": "Options",
    "R": "Forwards",
    "F": "Futures",
    "W": "Swap",
}
ASSET_LETTERS = {name: letter for letter, name in ASSET_TYPES.items()}
BASE_LETTERS = {
    "AGRI": "A",
    "NRGY": "J",
    "ENVR": "N",
    "FRGT": "G",
    "FRTL": "S",
    "METL": "K",
    "PAPR": "T",
    "POLY": "P",
    "MCEX": "Q",
    **dict.fromkeys(("INDP", "INFL", "OEST", "OTHC", "OTHR"), "M"),
}
FURTHER_GROUPING = "Other OTC derivative products"
NOT_APPLICABLE = "Not applicable/undefined"

STYLE_LETTERS = {
    (kind, style): letter
    for kind, letters in (("CALL", "ABC"), ("PUTO", "DEF"), ("OPTL", "GHI"))
    for style, letter in zip(("EURO", "AMER", "BERM"), letters, strict=True)
}
_STYLES = {"EURO": "European", "AMER": "American", "BERM": "Bermudan"}
_KINDS = {"CALL": "Call", "PUTO": "Put", "OPTL": "Chooser"}
STYLE_NAMES = {"X": NOT_APPLICABLE} | {
    letter: f"{_STYLES[style]}-{_KINDS[kind]}" for (kind, style), letter in STYLE_LETTERS.items()
}
VALUATION_LETTERS = {
    "Vanilla": "V",
    "Asian": "A",
    "Digital (Binary)": "D",
    "Barrier": "B",
    "Digital Barrier": "G",
    "Lookback": "L",
    "Other Path Dependent": "P",
    "Other": "M",
}
TRIGGER_LETTERS = {
    "Contract for Difference (CFD)": "C",
    "Total Return": "T",
    "Forward price of underlying instrument": "F",
    "Spreadbets": "S",
}
DELIVERY_LETTERS = {
    "CASH": "C",
    "PHYS": "P",
    "OPTL": "E",
    "Cash": "C",
    "Physical": "P",
    "Elect at Exercise": "E",
    "Elect at Settlement": "E",
    "Auction": "A",
    "Non-Deliverable": "N",
}
_DELIVERIES = {"C": "Cash", "P": "Physical", "A": "Auction", "N": "Non-Deliverable"}
_VALUATIONS = {letter: name for name, letter in VALUATION_LETTERS.items()}
_TRIGGERS = {letter: name for name, letter in TRIGGER_LETTERS.items()}

MEANINGS: dict[str, tuple[dict[str, str], ...]] = {
    "Swap": (CATEGORIES, GROUPS, ASSET_TYPES, _TRIGGERS, {}, _DELIVERIES | {"E": "Elect at Settlement"}),
    "Option": (
        CATEGORIES,
        GROUPS,
        ASSET_TYPES,
        STYLE_NAMES,
        _VALUATIONS,
        _DELIVERIES | {"E": "Elect at Exercise"},
    ),
    "Forward": (CATEGORIES, GROUPS, ASSET_TYPES, {}, _TRIGGERS, _DELIVERIES),
    "Other": (CATEGORIES, GROUPS, {"S": FURTHER_GROUPING}, {}, {}, {}),
}
"""For each category, from the letters of each position to their names."""
