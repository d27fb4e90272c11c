VENV ?= .venv
PYTHON ?= python3
BIN := $(VENV)/bin
READY := $(VENV)/.ready
CONSTRAINTS ?= constraints.txt
LOG := $(VENV)/install.log

# A sourced ROS was built against the system's numpy, so keep that, and let it choose the rest.
# Pinocchio's wheels would need numpy 2, so there it is ROS's own package.
# Otherwise use ROS wheels and the tested versions, or with CONSTRAINTS= the newest.
ifdef ROS_DISTRO
VENV_OPTIONS := --system-site-packages
REQUIREMENTS = --editable '.[design,bags,report,watch,drone,dask,dev]' \
	numpy==$(shell $(PYTHON) -c 'import numpy; print(numpy.__version__)')
else
REQUIREMENTS = --editable '.[all,dev,ros]' $(addprefix --constraint ,$(CONSTRAINTS))
endif

.PHONY: install demo lint test bench experiments constraints

install: $(READY)

demo: $(READY)
	@$(BIN)/smis demo $(ARGS)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The pytest plug-ins of a sourced ROS are not needed, and fail under a newer pytest.
test: lint
	PYTEST_DISABLE_PLUGIN_AUTOLOAD=1 $(BIN)/python -m pytest -p xdist -n 2 --dist loadfile $(ARGS)

bench: $(READY)
	$(BIN)/python -m benchmarks $(ARGS)

experiments: $(READY)
	$(BIN)/python -m experiments $(ARGS)

# Moves every tested version to the newest. It needs uv.
constraints:
	uv pip compile setup.py --extra all --extra dev --extra ros --universal --python-version 3.10 \
		--upgrade --quiet --no-annotate --custom-compile-command 'make constraints' -o constraints.txt

$(READY): setup.py package.xml $(CONSTRAINTS)
	@echo "Installing into $(VENV). This takes a few minutes, once; the log is $(LOG)."
	@test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV_OPTIONS) $(VENV)
	@$(BIN)/python -m pip install --disable-pip-version-check --progress-bar off --no-compile \
		$(REQUIREMENTS) >$(LOG) 2>&1 || { tail -n 20 $(LOG) >&2; exit 1; }
	@touch $@
