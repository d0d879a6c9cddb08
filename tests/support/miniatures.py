"""Tiny wrong targets: the reference, with one thing changed on the way in or out."""

import json
from dataclasses import replace
from hashlib import sha256

from stdnum import isin

from dsb_conformance.model.wire import identifier_of, loads
from dsb_conformance.reference import open_api
from tests.support.trials import Altered, reference


def _canonical(value):
    return json.dumps(value, sort_keys=True).encode()


def on_records(alter):
    """`alter(request, record)` changes each record that a POST gives."""

    def on_reply(call, envelope):
        if call.body and "record" in envelope:
            alter(loads(call.body)["record"], envelope["record"])

    return reference(alter=on_reply)


def on_calls(alter):
    class Wrong(Altered):
        def exchange(self, call, *, hurry=False):
            return super().exchange(alter(call))

    return Wrong(open_api("2025-05"))


def keyed_on(key):
    """Allocates ISINs by `key(request, record)`."""

    def allocate(request, record):
        if record.get("ISIN", {}).get("ISIN"):
            stem = "EZ" + sha256(_canonical(key(request, record))).hexdigest()[:9].upper()
            record["ISIN"]["ISIN"] = stem + isin.calc_check_digit(stem)

    return on_records(allocate)


def multi_asset_isins_have_a_long_short_name():
    def alter(request, record):
        if "ISIN" in record and "Rates" in record["Attributes"].get("UnderlyingAssetClass", ()):
            record["Derived"]["ShortName"] += " with a block of rates"

    return on_records(alter)


def upis_say_cash_whatever_the_delivery():
    def alter(request, record):
        if "CFIDeliveryType" in record["Derived"]:
            record["Derived"]["CFIDeliveryType"] = "Cash"

    return on_records(alter)


def all_isins_have_one_parent():
    def alter(request, record):
        if "ISIN" in record and identifier_of(record):
            record["ISIN"]["Parents"]["UPI"] = "QZSRPJTPQNK8"

    return on_records(alter)


def records_show_how_the_request_was_typed():
    """In a field that no rule reads, so that each record on its own looks right."""

    def alter(request, record):
        record["Derived"]["Digest"] = sha256(_canonical(request)).hexdigest()

    return on_records(alter)


def keyed_on_the_request_as_typed():
    return keyed_on(lambda request, record: request)


def keyed_on_the_cfi_and_expiry():
    return keyed_on(
        lambda _, record: [record["Derived"]["ClassificationType"], record["Attributes"]["ExpiryDate"]]
    )


def keyed_on_the_full_name():
    return keyed_on(lambda request, record: record["Derived"]["FullName"])


def ignores_unknown_keys():
    return on_calls(lambda call: replace(call, body=call.body.replace(b',"Remark":"none"', b"")))


def creates_despite_create_false():
    return on_calls(lambda call: replace(call, query=()))


def look_up_loses_the_short_name():
    def alter(call, envelope):
        if call.method == "GET" and "record" in envelope:
            del envelope["record"]["Derived"]["ShortName"]

    return reference(alter=alter)


def create_false_never_retrieves():
    def alter(call, envelope):
        if call.method == "POST" and not call.creates and "ISIN" in envelope.get("record", ()):
            envelope["record"]["ISIN"] = {"ISIN": ""}

    return reference(alter=alter)


def creates_upis_despite_create_false():
    return on_calls(lambda call: replace(call, query=()) if b'"UPI"' in (call.body or b"") else call)


def look_up_loses_the_parent():
    def alter(call, envelope):
        if call.method == "GET":
            envelope.get("record", {}).get("ISIN", {}).pop("Parents", None)

    return reference(alter=alter)


def drops_a_context_that_is_not_true():
    def alter(call, envelope):
        if not envelope.get("requestContext"):
            envelope.pop("requestContext", None)

    return reference(alter=alter)
