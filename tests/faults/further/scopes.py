"""The groups of templates on which further faults lie."""

COMMODITIES = "Commodities.*"
COMMODITY_ISINS = "Commodities.*.ISIN"
MULTI_ASSET_ISINS = "Other.*.ISIN"
ALL_36 = "[CO]*"
