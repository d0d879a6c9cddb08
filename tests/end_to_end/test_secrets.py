import json
import zipfile
from base64 import b64encode

from tests.support.loopback import Sent, failing

ENVIRONMENT = {"DSB_USERNAME": "ann", "DSB_PASSWORD": "pw-8f3a91", "DSB_TOKEN": "tk-77c0de"}
LOGIN = b64encode(b"ann:pw-8f3a91").decode()
SECRETS = ["pw-8f3a91", "tk-77c0de", "key-5e5e5e", LOGIN.rstrip("=")]


def everything_in(folder):
    for file in (path for path in folder.rglob("*") if path.is_file()):
        yield file.read_bytes()
        if zipfile.is_zipfile(file):
            with zipfile.ZipFile(file) as archive:
                yield from map(archive.read, archive.namelist())


def test_no_secret_is_in_any_output_of_a_target_that_echoes_them(run, serve, right):
    spoilt = []

    def echoing(seen):
        sent = [seen.headers[name] for name in ("Authorization", "DSB-Token", "X-Key")]
        if sent != [LOGIN, "tk-77c0de", "key-5e5e5e"]:
            return failing(401)
        echo = " ".join([*sent, "pw-8f3a91"])
        if len(spoilt) > 30:
            return Sent(401, {"responseCode": 401, "message": f"expired: {echo}"})
        reply = right(seen)
        envelope = json.loads(reply.body) | {"message": echo}
        if "record" in envelope:
            envelope["record"]["Derived"]["FullName"] = echo
            spoilt.append(seen)
        return Sent(reply.status, envelope)

    server = serve(echoing)
    url = server.url.replace("//", "//ann:pw-8f3a91@")
    words = ("--header=X-Key: key-5e5e5e", "--only=Commodities.Swap.Swap", "--", "-vv", "--showlocals")
    done = run("--url", url, *words, env=ENVIRONMENT)
    assert done.code in (1, 3), done.output
    assert done.report["counts"]["failed"] > 0
    assert (done.out / ".journal.sqlite").exists()
    written = b"".join([done.output.encode(), *everything_in(run.folder)])
    assert b"[hidden]" in written
    assert [secret for secret in SECRETS if secret.encode() in written] == []
