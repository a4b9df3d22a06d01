# Every target first creates .venv from the pins, with any Python from 3.11 on.
PYTHON ?= python3
CORES ?= all

BIN := .venv/bin
READY := .venv/.ready

.PHONY: all env test lint bench test-slurm test-install

all: $(READY)
	$(BIN)/loopeq run --cores $(CORES) results/tables/2d.csv

env: $(READY)

$(READY): envs/requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("loopeq needs Python 3.11 or later: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint envs/requirements.txt --editable '.[cluster,dev]'
	touch $@

test: $(READY)
	$(BIN)/pytest -n 2 --dist loadgroup

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	PATH="$(CURDIR)/$(BIN):$$PATH" snakefmt --check Snakefile workflow
	$(BIN)/snakemake --lint

bench: $(READY)
	$(BIN)/python benchmarks/run.py

test-slurm: $(READY)
	tests/with-slurm $(BIN)/pytest -m slurm tests/test_clusters.py

test-install: $(READY)
	$(BIN)/pytest -m install tests/test_install.py
