import pytest
from little_workbench import little_shop, serving


@pytest.fixture
def bench(tmp_path):
    with serving(little_shop(tmp_path, most_upload=2_000_000)) as client:
        yield client
