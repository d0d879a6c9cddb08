"""The little reference data that records are held to: what the DSB's lists say of fixtures/codes.toml."""

from functools import cache

ISO_NAME_LENGTH = 25

INDEX_ISINS = {
    "CAC 40": "FR0003500008",
    "FTSE 100 INDEX": "GB0001383545",
    "KOSPI 200": "KRD020020016",
    "MSCI EM USD": None,
}
"""None: DSB-1441 shows the index keeping its name."""

ISO_EQUITY_INDICES = {
    "MSCI EM USD": "MSCI EM",
    **{name: name for name in ("CAC 40", "FTSE 100 INDEX", "KOSPI 200", "MSCI RUSSIA", "NIKKEI 225 INDEX")},
}
ISO_RATES = {
    "AED-EBOR-Reuters": "EBOR-Reuters",
    "AUD-CPI": "CPI",
    "AUD-LIBOR-BBA": "LIBO",
    "EUR-EURIBOR-Reuters": "EURI",
    "GBP-LIBOR-BBA": "LIBO",
    "USD-LIBOR-BBA": "LIBO",
    "USD-LIBOR-LIBO": "LIBO",
    "USD-SIFMA Municipal Swap Index": "MAAA",
}
RATES_WITHOUT_ISO_CODE = (
    "GBP-SONIA ICE Compounded Index 2D Lag",
    "GBP-SONIA-COMPOUND",
    "USD-SOFR ICE Swap Rate",
    "USD-SOFR-COMPOUND",
)

# The DSB spells these places otherwise than ISO 3166 does today.
_PLACES = {
    "Aland Islands": "AX",
    "Cape Verde": "CV",
    "Congo, the Democratic Republic of the": "CD",
    "Cote d'Ivoire": "CI",
    "Curacao": "CW",
    "Macedonia, the Former Yugoslav Republic of": "MK",
    "Reunion": "RE",
    "Saint Barthelemy": "BL",
    "Swaziland": "SZ",
    "Turkey": "TR",
}


@cache
def country_codes() -> dict[str, str]:
    import pycountry  # Slow to load, and few records have a place of settlement.

    keys = ("official_name", "common_name", "name")
    countries = [(dict(country), country.alpha_2) for country in pycountry.countries]
    return {names[key]: code for key in keys for names, code in countries if key in names} | _PLACES
