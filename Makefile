PYTHON ?= python3
BIN := .venv/bin
# One more than there are cores, since a browser test spends some of its time waiting.
WORKERS ?= $(shell $(PYTHON) -c 'import os; print((os.cpu_count() or 1) + 1)')
export PATH := $(CURDIR)/$(BIN):$(PATH)

.PHONY: run test lint format bench

run: .venv/app
	$(BIN)/enumplus serve $(ARGS)

# The tests start Python many times, and each start would otherwise compile the package afresh.
test: export PYTHONDONTWRITEBYTECODE =
test: .venv/dev node_modules/.package-lock.json
	$(BIN)/python -m tools.browser
	$(BIN)/python -m pytest --numprocesses=$(WORKERS) --dist=loadfile --no-loadscope-reorder $(ARGS)

lint: .venv/dev .venv/lint node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/npm run check

format: .venv/lint node_modules/.package-lock.json
	$(BIN)/ruff format .
	$(BIN)/npm run format

bench: .venv/bench node_modules/.package-lock.json
	$(BIN)/python -m tools.browser
	for name in solver player opening scaling classroom programs languages course; do $(BIN)/python -m benchmarks.$$name || exit; done

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "enumplus needs Python 3.11 or newer. Try: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/app: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --editable .
	@touch $@

.venv/dev .venv/lint .venv/bench: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --editable ".[$(@F)]"
	@touch $@ .venv/app

node_modules/.package-lock.json: package-lock.json | .venv/lint
	$(BIN)/npm ci --no-audit --no-fund
