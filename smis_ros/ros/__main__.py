"""``python -m smis_ros.ros node|plant``: the executables, for when they are not on the PATH."""

import sys

from smis_ros.ros.main import monitor, plant

if __name__ == "__main__":
    program = {"node": monitor, "plant": plant}.get(sys.argv[1] if sys.argv[1:] else "")
    sys.exit(program() if program else "usage: python -m smis_ros.ros node|plant [--ros-args ...]")
