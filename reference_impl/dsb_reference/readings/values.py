"""Terms of time, and product levels."""

from dsb_reference.template import Departure, Narrower, Reading

FILLED_LEVEL = Reading(
    "COM-N-06a", lambda found: found.actual not in ("", None), "the product has no such level"
)


def negative(term: str) -> Narrower:
    return Narrower("OTH-N-03b", lambda block, context: block[f"{term}Value"] < 0)


def in_another_unit(term: str) -> Reading:
    """A term that was worked out from two dates is the tenor method's matter."""
    unit = f"{term}Unit"

    def fits(found: Departure) -> bool:
        is_calculated = term == "TermofContract" and "EffectiveDate" in found.terms
        return not is_calculated and found.given.get(unit) not in (None, found.terms[unit])

    return Reading("", fits, "restated wrongly")
