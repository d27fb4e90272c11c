import gzip
from zipfile import ZipFile

import pytest

from smis_ros.errors import SmisError
from smis_ros.files.text import read_text


def test_what_is_not_a_text_file_gets_a_remedy(tmp_path):
    (tmp_path / "run.csv.gz").write_bytes(gzip.compress(b"time,y\n0,1\n"))
    with ZipFile(tmp_path / "run.xlsx", "w") as workbook:
        workbook.writestr("xl/workbook.xml", "")
    for name, remedy in (("run.csv.gz", "gzip; unpack"), ("run.xlsx", "as CSV"), ("", "a folder")):
        with pytest.raises(SmisError, match=remedy):
            read_text(tmp_path / name)
