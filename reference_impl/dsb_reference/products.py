"""The commodity product tree of RTS 23 (DSB-1609, Appendix 1)."""

# Base product, sub product, then the additional sub products with spaces between them.
PRODUCTS: dict[str, dict[str, str]] = {
    "AGRI": {
        "GROS": "FWHT SOYB RPSD OTHR CORN RICE",
        "DIRY": "",
        "FRST": "",
        "LSTK": "",
        "SEAF": "",
        "SOFT": "ROBU CCOA BRWN WHSG OTHR",
        "OOLI": "LAMP",
        "POTA": "",
        "GRIN": "MWHT",
    },
    "NRGY": {
        "COAL": "",
        "DIST": "",
        "INRG": "",
        "LGHT": "",
        "RNNG": "",
        "ELEC": "BSLD FITR PKLD OFFP OTHR",
        "NGAS": "GASP LNGG NCGG TTFG NBPG",
        "OILP": (
            "BAKK BDSL BRNT BRNX CNDA COND DSEL DUBA ESPO ETHA FUEL FOIL "
            "GOIL GSLN HEAT JTFL KERO LLSO MARS NAPH NGLO TAPI WTIO URAL"
        ),
    },
    "ENVR": {"EMIS": "CERE ERUE EUAE EUAA OTHR", "CRBR": "", "WTHR": ""},
    "FRGT": {"DRYF": "DBCR", "WETF": "TNKR", "CSHP": ""},
    "FRTL": {"AMMO": "", "DAPH": "", "PTSH": "", "SLPH": "", "UREA": "", "UAAN": ""},
    "INDP": {"CSTR": "", "MFTG": ""},
    "INFL": {},
    "OEST": {},
    "METL": {
        "NPRM": "ALUM ALUA CBLT COPR IRON MOLY NASC NICK STEL TINN ZINC OTHR LEAD",
        "PRME": "GOLD OTHR PLDM PTNM SLVR",
    },
    "MCEX": {},
    "PAPR": {"CBRD": "", "NSPT": "", "PULP": "", "RCVP": ""},
    "POLY": {"PLST": ""},
    "OTHC": {"DLVR": "", "NDLV": ""},
    "OTHR": {},
}
