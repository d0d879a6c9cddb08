import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder with the DSB's own files, which the project may read but not carry."""
    if not os.environ.get("DSB_SHARED"):
        pytest.skip("DSB_SHARED does not name a folder with the DSB's published files")
    return Path(os.environ["DSB_SHARED"]).resolve()


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write
