"""``python -m smis_ros`` is the ``smis`` command."""

import sys

from smis_ros.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
