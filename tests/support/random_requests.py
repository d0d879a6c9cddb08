"""Seeded requests drawn from any draft-04 request schema, ours or the DSB's, and ways to break them."""

import copy
from decimal import Decimal

from dsb_reference.identifiers import allocate

PROPS = ["11423-BXII10UE", "11423-BXII10UE", "11423-BXRTGCUT", "11423-BCRICSTI", "34810-JP16LMO"]
ISINS = ["DE0001848083", "US87331AAB08", "KRD020020016", "US78378X1072"]
LEIS = ["5493005BBCF84ICNQ550", "549300BZXZ66F6DTIF20", "OTHER"]
SWAPS = [allocate("ISIN", "swap"), allocate("UPI", "swap")]
RATES_SWAPS = [allocate("ISIN", "rates swap"), allocate("UPI", "rates swap")]
LEGS = {use_case: [allocate("ISIN", use_case + day) for day in "12"] for use_case in ("Forward", "NDF")}
ODD_VALUES = [
    *(None, True, False, 0, 1, -1, 1.0, 1.5, 999, 1000, -1000, 10**11, 10**18, Decimal("1e-30")),
    *("", "x", "OTHER", "MCEX", "Spreadbets", "Elect at Settlement", "OPTL", "Cash", "CASH", "PNDG", "RIC"),
    *("2021-02-30", "20210101", "2021-01-01\n", "EZ1122334455", "US87331AAB08", "XCG", "Basket"),
    *([], {}, ["OTHER"], ["OTHER", "OTHER"], [1], {"Basket": {}}, {"MCEX": {}}, {"AGRI": {}}),
]


def swap_lookup(identifier):
    """A service that holds a commodity swap and a Rates swap, at both levels, and some FX forwards."""
    for use_case, isins in LEGS.items():
        if identifier in isins:
            header = {"AssetClass": "Foreign_Exchange", "InstrumentType": "Forward", "UseCase": use_case}
            pair = {"NotionalCurrency": "EUR", "OtherNotionalCurrency": "USD"}
            return {
                "Header": header,
                "Attributes": pair | {"ExpiryDate": f"203{isins.index(identifier)}-01-01"},
            }
    if identifier in RATES_SWAPS:
        return {
            "Header": {"AssetClass": "Rates", "InstrumentType": "Swap"},
            "Derived": {"UnderlyingAssetType": "Fixed - Fixed", "ShortName": "NA/Swap Fxd Fxd EUR"},
            "ISIN": {"Parents": {"UPI": RATES_SWAPS[1]}},
        }
    record = {
        "Header": {"AssetClass": "Commodities", "InstrumentType": "Swap"},
        "Derived": {"UnderlyingAssetType": "Metals", "UnderlierName": "GOLD-COMEX"},
        "ISIN": {"Parents": {"UPI": SWAPS[1]}},
    }
    return record if identifier in SWAPS else None


def draw(random, schema, key="", siblings=None):
    """A value that usually meets the schema."""
    if "oneOf" in schema:
        return draw(random, {"type": "object"} | random.choice(schema["oneOf"]), key)
    if "enum" in schema:
        values = schema["enum"]
        # A few values often, so that equal currencies and equal legs come up.
        return (
            values[0]
            if values[0] == "ISIN" and random.random() < 0.8
            else random.choice(_some(random, values))
        )
    if schema["type"] == "object":
        drawn = _draw_object(random, schema)
        return _on_its_own_class(random, drawn) if "Header" in drawn else drawn
    if schema["type"] == "array":
        items = [draw(random, schema["items"], key) for _ in range(random.choice([1, 1, 2, 3]))]
        return list(dict.fromkeys(items)) if schema["uniqueItems"] else items
    if schema["type"] == "integer":
        return random.choice([schema["minimum"], schema["maximum"], 1, 3, 7, 12, 24])
    if schema["type"] == "number":
        return random.choice([1, 1.0, 2.5, 100, Decimal("1.0000000001")])
    return _draw_text(random, schema.get("pattern", ""), key, siblings or {})


def _on_its_own_class(random, request):
    header, attributes = request["Header"], request["Attributes"]
    for key, value in attributes.items():
        if key.endswith("Leg") and key.startswith("InstrumentISIN"):
            legs = LEGS["Forward" if header["UseCase"] == "FX_Swap" else "NDF"]
            attributes[key] = legs[("Near" in key) == (attributes.get("DeliveryType") == "CASH")]
        elif header["AssetClass"] == "Rates" and value in SWAPS:
            is_on_swap = header["UseCase"] == "Swaption" or random.random() < 0.2
            attributes[key] = RATES_SWAPS[SWAPS.index(value)] if is_on_swap else random.choice(ISINS)
    return request


def _some(random, values):
    return values[:5] if len(values) > 30 and random.random() < 0.5 else values


def _draw_object(random, schema):
    properties = schema.get("properties", {})
    keys = {key for key in properties if key in schema.get("required", ()) or random.random() < 0.4}
    if not keys and properties and (schema.get("minProperties") or random.random() < 0.9):
        keys = {random.choice(list(properties))}
    for _ in range(2):
        keys |= {needed for key in keys for needed in schema.get("dependencies", {}).get(key, ())}
    drawn = {}
    for key in sorted(keys, key=lambda key: (not key.endswith("Source"), key)):
        drawn[key] = draw(random, properties[key], key, drawn)
    return drawn


def _draw_text(random, pattern, key, siblings):
    if key.endswith("Date"):
        year = random.randrange(1990, 2020) if key == "EffectiveDate" else random.randrange(2018, 2120)
        return f"{year}-{random.randrange(1, 13):02}-{random.randrange(1, 29):02}"
    if pattern.startswith(("^[", "^QZ")):
        return SWAPS[pattern.startswith("^QZ")]
    if "{18}" in pattern:
        return random.choice(LEIS)
    return random.choice(ISINS if pattern or siblings.get("UnderlierIDSource") == "ISIN" else PROPS)


def _places(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list):
            yield from _places(node[key])


def broken(random, request, donor, values=ODD_VALUES):
    """A copy with one thing removed, replaced, repeated, or added from another request."""
    request = copy.deepcopy(request)
    places = list(_places(request))
    node, key = random.choice(places if random.random() < 0.15 else list(_places(request["Attributes"])))
    action = random.choice(["remove", "replace", "replace", "add"])
    if action == "remove":
        del node[key]
    elif action == "replace":
        node[key] = copy.deepcopy(random.choice(values))
    elif isinstance(node, list):
        node.append(node[key])
    else:
        source, name = random.choice([place for place in _places(donor) if isinstance(place[0], dict)])
        node[name] = copy.deepcopy(source[name])
    return request
