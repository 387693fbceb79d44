from pathlib import Path

import pytest

from drivecoe.data import read_site


@pytest.fixture(scope="session")
def files():
    """A small made-up file in each format."""
    return Path(__file__).parent / "files"


@pytest.fixture
def saved(tmp_path):
    """Save text under a name that gives no hint of its format."""

    def save(content):
        path = tmp_path / "data"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def site(saved):
    return lambda text, **keys: read_site(saved(text), **keys)
