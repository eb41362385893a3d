# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

# Every target installs what it needs into $(VENV).
PYTHON ?= python3
VENV ?= .venv
BIN = $(if $(filter /%,$(VENV)),,$(CURDIR)/)$(VENV)/bin

.PHONY: demo quick test runtimes emulators lint docs bench gif pictures tables mpy bundle dist clean

demo: $(VENV)/.base
	"$(BIN)/sk6805" run examples/sk6805_simpletest.py --frames 150

QUICK = budget chain chips color conformance dim_light everything faults kernels latching limit \
	matrix parallel pixels settings spi

quick: $(VENV)/.dev
	"$(BIN)/python" -m pytest -q -n auto -m "not firmware" $(QUICK:%=tests/driver/test_%.py) $(ARGS)

test: $(VENV)/.dev
	"$(BIN)/python" -m pytest -q -n auto $(ARGS)

runtimes: $(VENV)/.dev emulators
	"$(BIN)/python" -m tests.runtimes "$(FIRMWARE)" $(ARGS)

# The RP2350's emulator is an npm package. Without Node.js, that chip is left out.
emulators:
	if command -v npm >/dev/null; then cd tests/support && npm install --silent --no-package-lock --ignore-scripts; fi

lint: $(VENV)/.dev
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"
	"$(BIN)/lint-imports" --no-cache
	"$(BIN)/reuse" lint --quiet || "$(BIN)/reuse" lint

docs: $(VENV)/.dev
	"$(BIN)/sphinx-build" -q -E -W --keep-going docs docs/_build/html
	@echo "The manual is in $(CURDIR)/docs/_build/html; open index.html there."

bench: $(VENV)/.dev
	"$(BIN)/python" -m benchmarks $(ARGS)

gif: $(VENV)/.dev
	"$(BIN)/sk6805" run examples/sk6805_numpy_matrix.py --frames 48 --gif docs/figures/demo.gif

pictures: gif
	"$(BIN)/python" docs/fades.py
	"$(BIN)/python" docs/diagrams.py

tables: $(VENV)/.base
	"$(BIN)/python" docs/tables.py

mpy: $(VENV)/.base
	"$(BIN)/python" -m sk6805_tools.mpy build/mpy

dist: $(VENV)/.dev
	"$(BIN)/python" -m build

# From a clone of the last commit, because the builder ships every file that it finds, caches too.
# For the same reason, -B stops Python from writing any there.
bundle: $(VENV)/.dev
	rm -rf build/bundle
	git clone -q . build/bundle/sk6805
	cd build/bundle/sk6805 && "$(BIN)/python" -B -m sk6805_tools.bundle \
		$(addprefix --only ,$(or $(KIND),py mpy)) \
		--filename_prefix adafruit-circuitpython-sk6805 --library_location . \
		--output_directory "$(CURDIR)/dist"

clean:
	rm -rf build dist docs/_build

$(VENV)/.base: pyproject.toml requirements.txt command_requirements.txt
	$(PYTHON) -m venv "$(VENV)"
	"$(BIN)/python" -m pip install -q --upgrade "pip>=23"
	"$(BIN)/python" -m pip install -q -e .
	touch "$@"

$(VENV)/.dev: $(VENV)/.base optional_requirements.txt dev_requirements.txt docs/requirements.txt
	"$(BIN)/python" -m pip install -q -e ".[tools]" -r dev_requirements.txt
	"$(BIN)/python" -m pip install -q --no-deps unicornhat # tested without the C library under it
	touch "$@"
