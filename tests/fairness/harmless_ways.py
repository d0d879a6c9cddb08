"""What is never a fault, and draws not even a warning."""

from datetime import UTC, datetime, timedelta
from itertools import count

from dsb_conformance.model.wire import identifier_of
from dsb_reference import identifiers
from dsb_reference.template import Step
from dsb_reference.terms import OTHER_CURRENCY
from tests.fairness.variant import Ways, objects_in

WAYS = Ways()
way = WAYS.add


def _identity_of(record):
    return "ISIN" if "ISIN" in record else "Identifier"


@way()
def keys_in_reverse_order(variant):
    def change(call, envelope):
        for holder in list(objects_in(envelope)):
            for key in list(reversed(holder)):
                holder[key] = holder.pop(key)

    variant.on_reply(change)


@way()
def whole_numbers_with_a_point(variant):
    def change(call, envelope):
        for holder in objects_in([envelope.get("record"), envelope.get("records")]):
            holder |= {key: float(value) for key, value in holder.items() if _is_small_integer(value)}

    variant.on_reply(change)


def _is_small_integer(value):
    return type(value) is int and abs(value) < 2**53


@way()
def identifiers_from_a_counter(variant):
    serial = count()
    variant.api.allocate = lambda instrument, key: identifiers.allocate(instrument.level, str(next(serial)))


@way()
def clock_a_day_behind_and_running_fast(variant):
    start, seconds = datetime.now(UTC).replace(hour=0) - timedelta(days=1), count()
    variant.api.now = lambda: start + timedelta(seconds=next(seconds))


@way()
def time_stamp_of_the_call(variant):
    seconds = count()

    def change(call, envelope):
        if record := envelope.get("record"):
            identity, tick = record.get(_identity_of(record), {}), next(seconds)
            if stamp := identity.get("LastUpdateDateTime"):
                identity["LastUpdateDateTime"] = f"{stamp[:14]}{tick // 60 % 60:02}:{tick % 60:02}"

    variant.on_reply(change)


@way()
def no_cfi_array(variant):
    variant.on_record(lambda record: record["Derived"].pop("CFI", None))


@way()
def extra_keys_in_the_envelope(variant):
    serial = count()

    def change(call, envelope):
        envelope.update(requestId=next(serial), server={"name": "one of several"})
        envelope.setdefault("message", "Success")

    variant.on_reply(change)


@way(templates="*.UPI")
def upi_template_version_a_number(variant):
    variant.on_record(lambda record: record.update(TemplateVersion=int(record["TemplateVersion"])))


@way(templates="Commodities.Swap.Non_Standard")
def parent_of_two_currencies_and_one_product_has_one_currency(variant):
    def changes(terms, context):
        return None if "OtherBaseProduct" in terms else {OTHER_CURRENCY: None}

    variant.append("to_parent", Step("UPI-05a", changes))


@way(templates="Other.*.UPI *.Swaption.UPI")
def names_of_isins_and_leis_looked_up(variant):
    def change(record):
        for holder in objects_in(record["Derived"]):
            if holder.get("UnderlierName") == "No name obtainable":
                holder["UnderlierName"] = "Some Issuer PLC 4.5% 2031"

    variant.on_record(change)


@way()
def checks_in_reverse_order(variant):
    """No source fixes an order. The checks of dates come first, since the others rely on them."""
    dates = ("COM-V-10", "OTH-V-GEN-03", "OTH-V-RATES-03", "OTH-V-CR-01")

    def reverse(checks):
        first = [check for check in checks if check.rule in dates]
        return *first, *(check for check in reversed(checks) if check not in first)

    variant.edit("checks", reverse)


def _unissued(change):
    def on_record(record):
        if not identifier_of(record):
            change(record, _identity_of(record))

    return on_record


@way()
def identifier_missing_until_created(variant):
    variant.on_record(
        _unissued(lambda record, name: record[name].pop("UPI" if name == "Identifier" else name))
    )


@way(rival=True)
def identifier_section_missing_until_created(variant):
    variant.on_record(_unissued(lambda record, name: record.pop(name)))


@way(rival=True)
def identifier_section_blank_until_created(variant):
    variant.on_record(_unissued(lambda record, name: record.update({name: dict.fromkeys(record[name], "")})))


@way()
def expired_only_by_a_nightly_job(variant):
    variant.on_record(lambda record: record.get(_identity_of(record), {}).update(Status="New"))


@way()
def status_reason_null(variant):
    variant.on_record(lambda record: record.get(_identity_of(record), {}).update(StatusReason=None))
