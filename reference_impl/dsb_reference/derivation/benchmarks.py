"""The ISO code of a rate that the DSB's list of names lacks, by the benchmark that its name mentions.

These codes put every such rate inside the codesets that the Rates record schemas ask for (RAT-D-17b).
"""

import re
from functools import lru_cache

# The first that fits holds.
_BENCHMARKS = {
    "EURI": "EURIBOR|EURONIA",
    "LIBO": "LIBOR",
    "MAAA": "Municipal Swap Index",
    "SWAP": "Swap Rate",
    "TREA": "Treasury Rate",
    "BUBO": "BUBOR",
    "CIBO": "CIBOR",
    "CORA": "CORRA",
    "EONA": "EONIA",
    "ESTR": "EuroSTR(?!-COMPOUND)",
    "HKIO": "HIBOR",
    "JIBA": "JIBAR",
    "NIBO": "NIBOR",
    "PRBO": "PRIBOR",
    "SOFR": "SOFR (Average|CME|ICE)",
    "SONA": "SONIA( |$)",
    "STBO": "STIBOR",
    "TIBO": "TIBOR",
    "TLBO": "TELBOR",
    "WIBO": "WIBOR",
}


@lru_cache(maxsize=1024)
def code_of(rate: str) -> str | None:
    return next((code for code, words in _BENCHMARKS.items() if re.search(words, rate)), None)
