import pytest
from fact_files import Folder


@pytest.fixture
def folder(tmp_path, shipped):
    (tmp_path / "in").mkdir()
    return Folder(tmp_path / "in", shipped)
