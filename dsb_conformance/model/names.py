"""Names as people type them, and what to say about one that is unknown."""

import re
from collections.abc import Collection, Iterable
from difflib import get_close_matches
from functools import lru_cache

_FEW = 7


@lru_cache(maxsize=4096)
def squeezed(name: str) -> str:
    """A name without what people vary: letter case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_-]+", "", name).casefold()


def suggestion(name: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name; empty if no known one is close."""
    by_squeezed = {squeezed(candidate): candidate for candidate in known}
    close = get_close_matches(squeezed(name), by_squeezed, n=1, cutoff=0.7)
    return f"; did you mean {by_squeezed[close[0]]!r}?" if close else ""


def one_of(text: str, known: Collection[str], what: str) -> str:
    """The known name that the text spells. Raises ValueError."""
    if text in known:
        return text
    for name in known:
        if squeezed(name) == squeezed(text):
            return name
    choices = f"; use one of {', '.join(known)}" if len(known) <= _FEW else ""
    raise ValueError(f"unknown {what} {text!r}{choices}{suggestion(text, known)}")
