"""Requests beyond the suite's, on which a surviving mutant may show that it changes behaviour."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta
from decimal import Decimal
from random import Random

from dsb_conformance.model.wire import Json, Record, dumps, loads
from tests.support.random_requests import broken, draw

# Where a term of contract changes its unit, or ends: 999 days, weeks, months and years.
_SPANS = (0, 30, 365, 999, 6993, 30_407, 36_500, 364_877)


def _leaves(node: Json) -> Iterator[tuple[Record, str]]:
    for key, value in node.items():
        yield node, key
        if isinstance(value, dict):
            yield from _leaves(value)


def _copy(value: Json) -> Json:
    return loads(dumps(value))


def _nearby(random: Random, key: str, value: Json) -> Json:
    if key.endswith("Date"):
        try:
            return (date.fromisoformat(value) + timedelta(random.choice([-1, 1, -366, 365]))).isoformat()
        except (ValueError, TypeError, OverflowError):
            return value
    if key in ("StrikePrice", "PriceMultiplier") and random.random() < 0.7:
        digits = random.choice([*range(1, 21), 30, 40])
        whole = random.choice([1, 1, -1]) * random.randrange(10 ** (digits - 1), 10**digits)
        return Decimal(f"{whole}e{random.randrange(-3, 20) - digits}")
    if type(value) is int:
        return random.choice([value - 1, value + 1, -value, value * 7, value * 12, value * 30, 0, 365, 366])
    if isinstance(value, list):
        return random.sample(value, len(value)) if random.random() < 0.5 else value[:1]
    return value


def _crossed(random: Random, request: Record, pool: Mapping[str, Sequence[Json]]) -> Record:
    """A few values moved a little, dropped, or taken from the same key of other requests or the other leg."""
    request = _copy(request)
    for _ in range(random.choice([1, 2, 3])):
        node, key = random.choice(list(_leaves(request["Attributes"])))
        namesake = key.removeprefix("OtherLeg").removeprefix("Other")
        chance = random.random()
        if chance < 0.3:
            node[key] = _nearby(random, key, node[key])
        elif chance < 0.5 and namesake != key and namesake in node:
            node[key] = _copy(node[namesake])
        elif chance > 0.93:
            del node[key]
        else:
            node[key] = _copy(random.choice(pool[key]))
    return request


def _redated(random: Random, request: Record) -> Record:
    request = _copy(request)
    effective = date(1969, 6, 1) + timedelta(random.randrange(25_000))
    expiry = effective + timedelta(
        random.choice(_SPANS) + random.randrange(-40, 400 if random.random() < 0.5 else 40)
    )
    if expiry.year > 2500:
        effective, expiry = date(2500, 6, 1) - (expiry - effective), date(2500, 6, 1)
    dates = {"EffectiveDate": effective, "ExpiryDate": expiry}
    for node, key in _leaves(request["Attributes"]):
        if key in dates:
            node[key] = dates[key].isoformat()
    return request


def _releg(random: Random, request: Record) -> Record:
    """Two legs on one rate, whose order then hangs on terms of nearly the same length."""
    request = _copy(request)
    block = request["Attributes"].get("UnderlyingAssetClass", {}).get("Rates", request["Attributes"])
    block.pop("OtherNotionalCurrency", None)
    block["OtherLegReferenceRate"] = block["ReferenceRate"]
    days = random.choice([7, 30, 60, 210, 360, 365, 730, 2555])
    for leg in ("", "OtherLeg"):
        unit, size = random.choice([("DAYS", 1), ("WEEK", 7), ("MNTH", 30), ("YEAR", 365)])
        block[f"{leg}ReferenceRateTermValue"] = days // size + random.choice([-1, 0, 0, 1])
        block[f"{leg}ReferenceRateTermUnit"] = unit
    return request


def generated(
    seed: str, schemas: Mapping[str, Json], accepted: Sequence[Record], count: int
) -> Iterator[Record]:
    """Requests drawn from the schemas, broken ones, and variations on the accepted ones of the suite."""
    random = Random(seed)
    forms = [schema for name, schema in schemas.items() if name.startswith("Request.")]
    forms += [schema for name, schema in schemas.items() if name.startswith("Request.Other.")] * 5
    values: dict[str, dict[bytes, Json]] = defaultdict(dict)
    for request in accepted:
        for node, key in _leaves(request["Attributes"]):
            values[key][dumps(node[key])] = node[key]
    pool = {key: list(distinct.values()) for key, distinct in values.items()}
    dated = [request for request in accepted if b'"EffectiveDate"' in dumps(request)]
    legged = [request for request in accepted if b'"OtherLegReferenceRate"' in dumps(request)]
    legged = [request for request in legged if request["Header"]["UseCase"] != "Inflation_Basis"]
    legged = [request for request in legged if "OtherLeg" not in request["Attributes"]]
    makers = {
        lambda: draw(random, random.choice(forms)): 5,
        lambda: broken(random, random.choice(accepted), random.choice(accepted)): 2,
        lambda: _crossed(random, random.choice(accepted), pool): 10,
        lambda: _redated(random, random.choice(dated)): 2,
        lambda: _releg(random, random.choice(legged)): 1,
    }
    return (_copy(make()) for make in random.choices(list(makers), list(makers.values()), k=count))
