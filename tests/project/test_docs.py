"""Runs the `sh` blocks of the manual, a page at a time, and follows its links.

A block that begins `# file: NAME`, or is marked `json NAME`, is saved under that name first.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from dsb_conformance.model.locations import ROOT
from tests.support.serve import fix_address, serve_process

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```([\w./ ]*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
SHOWN_ADDRESS = "http://127.0.0.1:8000"
SHOWN_FIX_ADDRESS = "fix://127.0.0.1:9878"


def blocks(page):
    return BLOCK.findall(page.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "sh" in dict(blocks(page))], ids=lambda page: page.name
)
def test_the_commands_of_a_page_work(page, tmp_path):
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    # An editable install may be older than the plugin's entry point, which test_install.py covers.
    environment["PYTEST_PLUGINS"] = "dsb_conformance.plugin"
    with serve_process("--fix-port", 0) as (service, url):
        fix = fix_address(service)
        script = []
        for language, shown in blocks(page):
            text = shown.replace(SHOWN_ADDRESS, url.removesuffix("/api")).replace(SHOWN_FIX_ADDRESS, fix)
            if language == "sh":
                script.append(text)
            elif name := re.match(r"# file: (\S+)\n", text) or re.match(r"json (\S+)", language):
                script.append(
                    f"mkdir -p $(dirname {name[1]})\ncat > {name[1]} <<'END_OF_FILE'\n{text}END_OF_FILE"
                )
        command = ["bash", "-exc", "\n".join(["trap 'kill $(jobs -p) 2>/dev/null || true' EXIT", *script])]
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True, check=False
        )
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_of_a_page_lead_somewhere(page):
    prose = BLOCK.sub("", page.read_text(encoding="utf-8"))
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [link for link in links if not (page.parent / link).exists()] == []
    assert page.name == "README.md" or f"docs/{page.name}" in (ROOT / "README.md").read_text(encoding="utf-8")
