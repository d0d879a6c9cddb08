"""Makes a target's or a user's text fit to show."""


def visible(text: str, limit: int | None = None) -> str:
    """One line, with control and other unprintable characters spelt out as in `\\x1b`."""
    if limit is not None and len(text) > limit:
        text = text[:limit] + _cut_off(text, limit)
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def visible_block(text: str, limit: int | None = None) -> str:
    """The same, but line ends and tabs stay."""
    kept = text[:limit].replace("\r\n", "\n")
    shown = "\n".join("\t".join(map(visible, line.split("\t"))) for line in kept.split("\n"))
    return shown if limit is None or len(text) <= limit else shown + _cut_off(text, limit)


def _cut_off(text: str, limit: int) -> str:
    return f"... ({counted(len(text) - limit, 'more character')})"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
