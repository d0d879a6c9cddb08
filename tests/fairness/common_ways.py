"""Other answers to the inferred and disputed rules that bear on every template, or on the REST calls."""

from dsb_reference.derivation.iso import MULTIPLE_INDICES
from dsb_reference.derivation.names import MULTIPLE_CURRENCIES, option_type
from dsb_reference.fix.tags import Result
from dsb_reference.normalization import legs
from dsb_reference.normalization.underliers import sort_underliers
from dsb_reference.service.fix_api import FixApi
from dsb_reference.service.fix_server import Acceptor
from dsb_reference.template import Step
from dsb_reference.terms import OTHER_PRODUCT, PRODUCT, UNDERLIERS
from tests.fairness.variant import Ways, objects_in

WAYS = Ways()
way = WAYS.add

SHORT_NAME_LENGTH = 35
LEVELS = (*PRODUCT, *OTHER_PRODUCT)


@way("REC-03")
def template_version_with_its_v(variant):
    variant.on_record(lambda record: record.update(TemplateVersion=f"V{record['TemplateVersion']}"))


@way("REC-03", rival=True)
def template_version_a_number(variant):
    variant.on_record(lambda record: record.update(TemplateVersion=int(record["TemplateVersion"][0])))


def _blank_levels(record):
    return [(holder, key) for holder in objects_in(record) for key in LEVELS if holder.get(key) == ""]


@way("COM-N-06b OTH-N-01b")
def missing_level_null(variant):
    def change(record):
        for holder, key in _blank_levels(record):
            holder[key] = None

    variant.on_record(change)


@way("COM-N-06b OTH-N-01b", rival=True)
def missing_level_absent(variant):
    def change(record):
        for holder, key in _blank_levels(record):
            del holder[key]

    variant.on_record(change)


@way("COM-N-06b OTH-N-01b", "*.Swap.Non_Standard Other.Other.Non_Standard", rival=True)
def missing_second_product_blank(variant):
    def change(record):
        for holder in list(objects_in(record["Attributes"])):
            if "BaseProduct" in holder:
                holder |= {key: "" for key in OTHER_PRODUCT if key not in holder}

    variant.on_record(change)


def _keep_gaps(variant, gap):
    """An absent part becomes the gap."""
    said_once = (MULTIPLE_INDICES, MULTIPLE_CURRENCIES)

    def bent(rule):
        has_second_leg = rule.value.start in ("Commodities Swap Non_Standard", "NA/Swap")

        def value(facts, context):
            words = [rule.value.start]
            for part in rule.value.parts:
                word = facts.get(part) if isinstance(part, str) else part(facts)
                if word and not (word in said_once and word in words):
                    words.append(str(word))
                elif word == "" or (
                    "ValuationMethodorTrigger" in facts if part is option_type else has_second_leg
                ):
                    words.append(gap)
            name = " ".join(words)
            is_too_long = rule.key == "ShortName" and len(name) > SHORT_NAME_LENGTH
            return rule.value(facts, context) if is_too_long else name

        return rule._replace(value=value)

    names = ("COM-D-10a", "COM-D-11a", "OTH-D-12a")
    variant.edit("derivations", lambda rules: (bent(one) if one.rule in names else one for one in rules))


@way("COM-D-10c COM-D-11c OTH-D-12b")
def absent_part_leaves_its_space(variant):
    _keep_gaps(variant, "")


@way("COM-D-10c COM-D-11c OTH-D-12b", rival=True)
def absent_part_written_null(variant):
    _keep_gaps(variant, "null")


@way("COM-D-13c", "Commodities.Swap.Swap*", ("2025-05", "2026-07"))
def cfi_array_of_another_grouping(variant):
    def change(record):
        for entry in record["Derived"].get("CFI", ()):
            entry["Value"] = entry["Value"][:2] + "XXXX"

    variant.on_record(change)


class _CaseBlind(str):
    """Text that sorts without regard to case, wherever the engine compares it."""

    def __lt__(self, other):
        return self.lower() < other.lower()

    def __gt__(self, other):
        return self.lower() > other.lower()

    def __le__(self, other):
        return self.lower() <= other.lower()

    def __ge__(self, other):
        return self.lower() >= other.lower()


@way("COM-N-02 OTH-N-05c")
def case_blind_order(variant):
    def comparing(step):
        def changes(block, context):
            blind = {key: list(map(_CaseBlind, block[key])) for key in UNDERLIERS.intersection(block)}
            found = step.changes(block | blind, context) or {}
            return found | {key: list(map(str, found[key])) for key in UNDERLIERS if found.get(key)}

        return step._replace(changes=changes)

    ordering = (sort_underliers, legs.order_rates_by_rate, legs.order_commodity_legs)
    variant.edit("steps", lambda steps: (comparing(one) if one.changes in ordering else one for one in steps))


@way("ED-04", editions=("2025-04",))
def underliers_sorted_already(variant):
    blocks = ("Rates", "Credit", "Equity", "Commodities")

    def steps(usual):
        sorting = [Step("ED-04", sort_underliers, block=block) for block in blocks]
        mapping = [step for step in usual if step.rule == "OTH-N-02a"]
        return *mapping, *sorting, *(step for step in usual if step not in mapping)

    variant.scope = ("Commodities.*",)
    variant.edit("steps", lambda usual: (Step("ED-04", sort_underliers), *usual))
    variant.scope = ("Other.*",)
    variant.edit("steps", steps)


@way("COM-V-10w COM-V-11w OTH-V-GEN-02w OTH-V-ID-01w OTH-V-RATES-03w OTH-V-FX-03w")
def own_wording_unless_a_message_begins_with_error(variant):
    def change(call, envelope):
        if envelope["responseCode"] == 400 and "Error:" not in envelope["message"]:
            envelope["message"] = "The request is not valid"

    variant.on_reply(change)


@way("API-05", "Commodities.Swap.Swap")
def body_that_is_not_json_a_400(variant):
    def change(call, envelope):
        if envelope["responseCode"] == 500:
            envelope["responseCode"] = 400

    variant.on_reply(change)


def _no_look_up_of_upis(variant, status):
    def change(call, envelope):
        if call.path.startswith("records/QZ"):
            envelope.clear()
            envelope.update(responseCode=status, message="Not an ISIN")

    variant.on_reply(change)


@way("API-06b")
def upi_look_up_a_404(variant):
    _no_look_up_of_upis(variant, 404)


@way("API-06b", rival=True)
def upi_look_up_a_400(variant):
    _no_look_up_of_upis(variant, 400)


@way("FIX-06d", "Commodities.Swap.Swap.UPI")
def upi_over_fix_not_found(variant):
    class IsinsOnly(FixApi):
        def result(self, record):
            return super().result(record) if "ISIN" in record else Result.NOT_FOUND

    variant.api.acceptor_type = type("OtherAcceptor", (Acceptor,), {"api_type": IsinsOnly})
