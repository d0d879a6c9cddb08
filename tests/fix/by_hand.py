"""FIX written and read without the product's codec, so that a test can get any byte wrong."""

import re
import socket

from hypothesis import strategies as st


def field(tag, value):
    return b"%d=%b\x01" % (tag, value if isinstance(value, bytes) else str(value).encode())


def frame(fields, begin="FIXT.1.1", *, longer=0, checksum=0):
    body = b"".join(field(tag, value) for tag, value in fields if value is not None)
    head = field(8, begin) + field(9, len(body) + longer) + body
    return head + field(10, f"{(sum(head) + checksum) % 256:03}")


def fields_of(raw):
    fields, at = [], 0
    while at < len(raw):
        equals = raw.index(b"=", at)
        tag = int(raw[at:equals])
        end = equals + 1 + int(fields[-1][1]) if tag == 1185 else raw.index(b"\x01", equals)
        assert raw[end] == 1
        fields.append((tag, raw[equals + 1 : end].decode(errors="replace")))
        at = end + 1
    return fields


def carrying(data):
    return {1184: len(data), 1185: data}


class End:
    """One end of a connection. It numbers its messages, and does nothing else unasked."""

    def __init__(self, connection, sender="CLIENT", target="DSB", begin="FIXT.1.1"):
        connection.settimeout(30)
        if connection.family != socket.AF_UNIX:
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.connection = connection
        self.sender, self.target, self.begin = sender, target, begin
        self.number = 0
        self.buffer = b""

    def next(self, kind, fields=(), **damage):
        self.number += 1
        header = {35: kind, 34: self.number, 49: self.sender, 56: self.target, 52: "20260105-06:26:05.345"}
        return frame((header | dict(fields)).items(), self.begin, **damage)

    def send(self, kind, fields=(), **damage):
        self.connection.sendall(self.next(kind, fields, **damage))

    def read_raw(self):
        """Empty once the other end has closed."""
        while True:
            head = re.match(rb"8=[^\x01]+\x019=(\d+)\x01", self.buffer)
            if head and len(self.buffer) >= (end := head.end() + int(head[1]) + 7):
                raw, self.buffer = self.buffer[:end], self.buffer[end:]
                assert raw.endswith(b"\x0110=%03d\x01" % (sum(raw[:-7]) % 256))
                return raw
            try:
                data = self.connection.recv(1 << 20)
            except ConnectionResetError:
                data = b""
            if not data:
                return b""
            self.buffer += data

    def read(self):
        return dict(fields_of(self.read_raw()))

    def ask(self, kind, fields=()):
        self.send(kind, fields)
        return self.read()

    def log_on(self, fields=()):
        version = 9 if self.begin == "FIXT.1.1" else None
        return self.ask("A", {98: 0, 108: 30, 141: "Y", 1137: version} | dict(fields))


_INSERTS = st.sampled_from([b"\x01", b"=", b"8=FIXT.1.1\x019=", b"10=", b"1184=-1\x01", b"9" * 30, b"\xff"])
EDITS = st.lists(
    st.tuples(st.integers(0, 9999), st.integers(0, 12), st.binary(max_size=6) | _INSERTS),
    min_size=1,
    max_size=3,
)


def damaged(raw, edits, *, reframed):
    """`reframed` puts the length and the checksum right again, so that the damage gets past them."""
    begin, _, body = raw[:-7].split(b"\x01", 2)
    data = body if reframed else raw
    for place, cut, insert in edits:
        at = place % (len(data) + 1)
        data = data[:at] + insert + data[at + cut :]
    if not reframed:
        return data
    head = begin + b"\x01" + field(9, len(data)) + data
    return head + field(10, f"{sum(head) % 256:03}")
