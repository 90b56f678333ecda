"""The tests need a gateway at PIGOU_URL. tests/clients/run gives them that, PIGOU_FLAKY_URL and PIGOU_EXAMPLES."""

import os
import uuid
from pathlib import Path

import pytest

import pigou


@pytest.fixture(autouse=True)
def reset_gateway():
    yield
    pigou.connect()


@pytest.fixture
def examples():
    return Path(os.environ["PIGOU_EXAMPLES"])


@pytest.fixture
def label():
    return f"python {uuid.uuid4()}"
