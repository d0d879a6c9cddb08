"""What a FIX target answered, in the terms that the suite's steps ask for."""

from functools import cached_property

from dsb_conformance.model.wire import Call, Json, Record, Reply
from dsb_conformance.targets.redaction import HIDDEN, Secrets
from dsb_reference.fix.message import Framer, Message
from dsb_reference.fix.tags import BusinessReject, MsgType, RequestType, Result, Tag

Tags = Message
"""A message, for those who only read it."""

RESULT_OF_STATUS = {"200": "560=0", "400": "560=1", "404": "560=2"}
"""How FIX says what a case expects by its HTTP status."""

_REJECTS = (MsgType.Reject, MsgType.BusinessMessageReject)
_PASSWORDS = (Tag.Password, Tag.NewPassword)


def _messages(body: bytes) -> list[Message]:
    framer = Framer(len(body))
    framer.feed(body)
    return list(iter(framer.take, None))


def _status(request: Message, answer: Message) -> int:
    """The HTTP status that the DSB's REST interface has for the same outcome; 500 if it has none."""
    if answer.type in _REJECTS:
        return 429 if answer.text(Tag.BusinessRejectReason) == BusinessReject.THROTTLED else 500
    result = answer.text(Tag.SecurityRequestResult)
    if result == Result.NOT_FOUND and request.text(Tag.SecurityRequestType) == RequestType.LOOK_UP:
        return 404
    if result in (Result.VALID, Result.NOT_FOUND) or answer.type in (MsgType.Logon, MsgType.Heartbeat):
        return 200
    return 400 if result == Result.INVALID else 500


class FixReply(Reply):
    """The body is the message that was sent, and then each that answered it."""

    @classmethod
    def of(cls, messages: list[Message]) -> "FixReply":
        status = _status(*messages[:2]) if messages[1:] else 200
        reply = cls(status, b"".join(message.raw for message in messages))
        vars(reply)["messages"] = messages
        return reply

    @cached_property
    def messages(self) -> list[Message]:
        return _messages(self.body)

    @property
    def request(self) -> Message:
        return self.messages[0]

    @property
    def answers(self) -> list[Message]:
        return self.messages[1:]

    @property
    def answer(self) -> Message:
        """The first, or an empty one."""
        return self.messages[1] if self.answers else Message(b"", [])

    @staticmethod
    def label(tag: int) -> str:
        return Tag(tag).label if tag in set(Tag) else f"tag {tag}"

    @property
    def asked(self) -> str:
        """The request in short."""
        tags = (Tag.MsgType, Tag.SecurityRequestType, Tag.SubscriptionRequestType, Tag.SecurityID)
        return " ".join(f"{tag}={self.request.text(tag)}" for tag in tags if tag in self.request)

    @property
    def code(self) -> str:
        tags = (Tag.SecurityRequestResult, Tag.SessionRejectReason, Tag.BusinessRejectReason)
        said = " ".join(f"{tag}={self.answer.text(tag)}" for tag in tags if tag in self.answer)
        return said if Tag.SecurityRequestResult in self.answer else f"35={self.answer.type} {said}".strip()

    @property
    def text(self) -> str:
        return "\n".join(map(readable, self.answers))

    @cached_property
    def records(self) -> list[Record | None]:
        """Of each SecurityXML; None where that is not a JSON object."""
        payloads = (data for answer in self.answers for data in answer.every(Tag.SecurityXML))
        return [Reply(200, data).envelope for data in payloads]

    @cached_property
    def envelope(self) -> dict[str, Json]:
        """Only what the messages carry. FIX has no responseCode or requestContext to judge."""
        content: dict[str, Json] = {"message": self.answer.text(Tag.Text)}
        if self.request.type == MsgType.SecurityListRequest:
            return content | {"records": self.records}
        return content | {"record": self.records[0]} if self.records else content


def readable(message: Message) -> str:
    return message.raw.decode(errors="replace").replace("\x01", "|")


class FixSecrets(Secrets):
    def clean(self, call: Call, reply: Reply) -> Reply:
        assert isinstance(reply, FixReply)
        messages = [self._cleaned(message) for message in reply.messages]
        return reply if messages == reply.messages else FixReply.of(messages)

    def _cleaned(self, message: Message) -> Message:
        text = message.text(Tag.Text)
        raw = message.raw.decode(errors="surrogateescape")
        has_password = any(tag in message for tag in _PASSWORDS)
        if not has_password and self.in_record(raw) == raw and self.in_refusal(text) == text:
            return message
        fields = [(tag, self._value(tag, value)) for tag, value in message.fields]
        for place, ((tag, value), (_, was)) in enumerate(zip(fields, message.fields, strict=True)):
            length_tag, length = fields[place - 1]
            # The length is judged, so it stays as right or as wrong as it was.
            if (length_tag, tag) == (Tag.SecurityXMLLen, Tag.SecurityXML) and length[:18].isdigit():
                fields[place - 1] = length_tag, b"%d" % (int(length[:18]) + len(value) - len(was))
        return Message.of(fields)

    def _value(self, tag: int, value: bytes) -> bytes:
        if tag in _PASSWORDS:
            return HIDDEN.encode()
        if tag in (Tag.BeginString, Tag.MsgType):
            return value or b"?"
        hide = self.in_refusal if tag == Tag.Text else self.in_record
        return hide(value.decode(errors="surrogateescape")).encode(errors="surrogateescape")
