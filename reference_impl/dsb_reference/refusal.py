"""Why a request was not accepted."""


class Refusal(Exception):
    """A request that breaks a rule.

    `rule` is the catalogue's id and `pointer` the JSON pointer of the field in the request, or "".
    `unlisted` is true when the only cause is a code that the engine's lists lack, or a record that its
    look-up does not find; `looks_up` tells the second.
    """

    def __init__(
        self, message: str, rule: str, pointer: str = "", unlisted: bool = False, looks_up: bool = False
    ) -> None:
        super().__init__(message, rule, pointer, unlisted, looks_up)
        self.message = message
        self.rule = rule
        self.pointer = pointer
        self.unlisted = unlisted
        self.looks_up = looks_up

    def __str__(self) -> str:
        return self.message
