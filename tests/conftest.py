import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def samples():
    """The folder of real data files, which are not ours to distribute."""
    folder = os.environ.get("DRIVECOE_SAMPLES")
    if not folder or not Path(folder).is_dir():
        pytest.skip("DRIVECOE_SAMPLES does not name a folder")
    return Path(folder).resolve()
