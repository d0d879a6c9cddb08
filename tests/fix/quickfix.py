"""QuickFIX as the other end, holding every message to a dictionary made from the DSB's tables of tags."""

import subprocess
import threading
from contextlib import contextmanager

from tests.fix.by_hand import fields_of

# fmt: off
TYPES = {
    "SEQNUM": "7 16 34 36 45", "LENGTH": "9 1184", "UTCTIMESTAMP": "52 60 122", "BOOLEAN": "43 123 141",
    "INT": "98 108 321 371 373 380 393 559 560 1181 1938", "NUMINGROUP": "146", "DATA": "1185",
    "STRING": "8 10 22 35 48 49 50 55 56 57 58 112 263 320 372 379 553 554 1128 1137",
}
HEADER = "8! 9! 35! 1128 49! 56! 34! 43 52! 122 50 57"
INSTRUMENT = "55 48 22 1938 1184 1185"
MESSAGES = {
    "0": "112", "1": "112!", "2": "7! 16!", "3": "45! 371 372 373 58", "4": "123 36!", "5": "58",
    "A": "98! 108! 141 553 554 1137", "j": "45! 372! 379 380! 58",
    "c": "320! 321! 55 48 22 1184 1185", "d": f"320! 560! 60! 58 {INSTRUMENT}",
    "x": "320! 559! 263! 55 1938 1181 58", "y": "320! 560! 60! 58 1181 393 146",
}
# fmt: on
NAMES = {"8": "BeginString", "9": "BodyLength", "35": "MsgType", "10": "CheckSum"}


def _fields(tags):
    """A tag with ! is required."""
    for tag in tags.split():
        number = tag.rstrip("!")
        attributes = f'name="{NAMES.get(number, f"T{number}")}" required="{"YN"[tag == number]}"'
        if tag == "146":
            yield f"<group {attributes}>{''.join(_fields(INSTRUMENT))}</group>"
        else:
            yield f"<field {attributes}/>"


def _dictionary(kind, major, minor):
    messages = (
        f'<message name="M{name}" msgtype="{name}">{"".join(_fields(tags))}</message>'
        for name, tags in MESSAGES.items()
    )
    fields = (
        f'<field number="{tag}" name="{NAMES.get(tag, f"T{tag}")}" type="{name}"/>'
        for name, tags in TYPES.items()
        for tag in tags.split()
    )
    return (
        f'<fix type="{kind}" major="{major}" minor="{minor}"><header>{"".join(_fields(HEADER))}</header>'
        f"<trailer>{''.join(_fields('10!'))}</trailer><messages>{''.join(messages)}</messages>"
        f"<fields>{''.join(fields)}</fields></fix>"
    )


class Peer:
    def __init__(self, process, folder):
        self.process = process
        self.folder = folder

    def write(self, data):
        self.process.stdin.write(b"%d\n%b" % (len(data), data))
        self.process.stdin.flush()

    def read(self):
        """The next event or message; empty once the peer has ended."""
        return self.process.stdout.read(int(self.process.stdout.readline() or 0))

    def message(self):
        return dict(fields_of(self.read()))

    @property
    def log(self):
        """The file in which QuickFIX keeps every message."""
        [path] = self.folder.glob("FIX*.messages.current.log")
        return path


@contextmanager
def running(program, folder, role, begin, port=1):
    application = folder / "application.xml"
    application.write_text(_dictionary("FIX", 4, 4) if begin == "FIX.4.4" else _dictionary("FIX", 5, 0))
    (folder / "transport.xml").write_text(_dictionary("FIXT", 1, 1))
    sender, target = ("CLIENT", "DSB") if role == "initiator" else ("DSB", "CLIENT")
    settings = {
        "ConnectionType": role,
        "BeginString": begin,
        "DefaultApplVerID": "FIX.5.0SP2",
        "SenderCompID": sender,
        "TargetCompID": target,
        "StartTime": "00:00:00",
        "EndTime": "00:00:00",
        "HeartBtInt": 30,
        "SocketConnectHost": "127.0.0.1",
        "SocketConnectPort": port,
        "SocketAcceptPort": port,
        "SocketNodelay": "Y",
        "FileLogPath": folder,
        "DataDictionary": application,
        "AppDataDictionary": application,
        "TransportDataDictionary": folder / "transport.xml",
    }
    lines = "".join(f"{name}={value}\n" for name, value in settings.items())
    (folder / "peer.cfg").write_text(f"[DEFAULT]\n{lines}[SESSION]\n")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([program, role, folder / "peer.cfg"], **pipes) as process:
        watchdog = threading.Timer(240, process.kill)
        watchdog.start()
        try:
            yield Peer(process, folder)
        finally:
            watchdog.cancel()
            process.kill()
