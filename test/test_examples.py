import pytest

from smis_ros.cli.main import main
from smis_ros.errors import ConfigError
from smis_ros.examples import examples, robot_folder


def test_the_command_prints_a_folder_that_a_shell_can_use(capsys):
    assert main(["examples", "drive"]) == 0
    assert capsys.readouterr().out == f"{examples()['drive']}\n"
    assert (examples()["drive"] / "gains.yaml").is_file()


def test_every_shipped_robot_is_listed(capsys, config):
    assert main(["examples"]) == 0
    listed = [line.split()[0] for line in capsys.readouterr().out.splitlines()]
    assert listed == sorted(folder.name for folder in config.iterdir())


def test_a_robot_is_a_name_or_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("mine", "drive"):
        (tmp_path / name).mkdir()
    assert robot_folder("mine") == tmp_path / "mine"
    assert robot_folder("drive") == examples()["drive"]
    assert robot_folder("./drive") == tmp_path / "drive"
    (tmp_path / "drive" / "gains.yaml").touch()
    assert robot_folder("drive") == tmp_path / "drive"
    with pytest.raises(ConfigError, match="five_modes"):
        robot_folder("yours")
