import pytest

from smis_ros.errors import ConfigError
from smis_ros.files.atomic import atomic_path, atomic_write


def test_an_interrupted_write_keeps_the_old_file(tmp_path):
    path = tmp_path / "out"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), atomic_write(path) as stream:
        stream.write("new")
        raise KeyboardInterrupt
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


def test_a_link_is_followed_and_permissions_are_kept(tmp_path):
    path, link = tmp_path / "out", tmp_path / "link"
    path.touch(0o600)
    link.symlink_to(path)
    with atomic_write(link) as stream:
        stream.write("new")
    assert link.is_symlink()
    assert (path.read_text(), path.stat().st_mode & 0o777) == ("new", 0o600)


def test_inputs_are_never_replaced(tmp_path):
    path = tmp_path / "in"
    path.write_text("old")
    for source in (path, tmp_path):
        with pytest.raises(ConfigError, match="overwrite"), atomic_write(path, inputs=[source]):
            pass
    assert path.read_text() == "old"


def test_a_folder_appears_whole_and_only_once(tmp_path):
    path = tmp_path / "new" / "bag"
    with atomic_path(path) as draft:
        draft.mkdir()
        (draft / "data").touch()
        assert not path.exists()
    assert (path / "data").exists()
    with pytest.raises(ConfigError, match="not empty"), atomic_path(path):
        pass
