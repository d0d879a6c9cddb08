"""The refusal for a failed check."""

from dsb_reference.codes import Codes
from dsb_reference.refusal import Refusal
from dsb_reference.template import Check
from dsb_reference.terms import BLOCKS, LEGS, PROP, Json, Record
from dsb_reference.wording import messages
from dsb_reference.wording.quoting import pointer_to, shortened


def refusal_for(check: Check, found: Json, request: Record, codes: Codes) -> Refusal:
    path, node = ["Attributes"], request["Attributes"]
    if check.block:
        path, node = [*path, BLOCKS, check.block], node[BLOCKS][check.block]
    pointer = pointer_to([*path, *_path_of(check, node)])
    words = [shortened(str(one)) for one in (found if isinstance(found, list | tuple) else [found])]
    message = placed(pointer, check.message.format(*words, all=", ".join(words)))
    if check.key == PROP and not codes.full_reference_data:
        message += f". {messages.LOAD_REFERENCE_DATA}"
    return Refusal(
        message, check.rule, pointer, unlisted=check.key == PROP or check.looks_up, looks_up=check.looks_up
    )


def placed(pointer: str, message: str) -> str:
    """Clients match the DSB's `Error:` messages, so nothing goes before those."""
    return message if message.startswith("Error:") or not pointer else f"{pointer}: {message}"


def published_words(refusal: Refusal) -> str:
    """The part of a message that is the DSB's, for a rule that has a published message."""
    words = refusal.message.removeprefix(f"{refusal.pointer}: ")
    for ours in messages.OUR_ENDINGS:
        words = words.removesuffix(ours)
    return words.removeprefix(f"{refusal.pointer.rpartition('/')[0]}: ")


def _path_of(check: Check, block: Record) -> list[str]:
    """Where the request has the check's term. A UPI request has its underliers as UnderlierID."""
    if not check.key:
        return [] if check.block else _search("Underlying", block)
    leg = max((leg for leg in LEGS.values() if check.key.startswith(leg)), key=len)
    return _search(check.key, block) or _search(f"{leg}UnderlierID", block)


def _search(key: str, node: Record) -> list[str]:
    if key in node:
        return [key]
    for name, below in node.items():
        if isinstance(below, dict) and (path := _search(key, below)):
            return [name, *path]
    return []
