PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

# durable-rules calls a function that Python 3.13 removed. Its setup overwrites CFLAGS, so the mend goes in CPPFLAGS.
RETE := CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject $(BIN)/pip install --quiet --no-cache-dir durable-rules==2.0.28
NO_RETE := echo "durable-rules did not build (it needs a C compiler). Commands will use the columnar evaluator." >&2

.PHONY: demo test lint bench browser

demo: $(VENV)/installed
	$(BIN)/tariff demo

test: $(VENV)/installed-dev
	$(BIN)/pytest -n auto

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

bench: $(VENV)/installed-peers
	$(BIN)/python benchmarks/run.py $(BENCH)

# With this extra, and chromium on the PATH, `make test` also opens the pages in a browser.
browser: $(VENV)/installed-browser

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -c "import durable_rules_engine" 2>/dev/null || $(RETE) || $(NO_RETE)
	$(BIN)/pip install --quiet --editable .
	$(BIN)/python -m compileall -q engine tariff_yaml
	touch $@

$(VENV)/installed-%: $(VENV)/installed
	$(BIN)/pip install --quiet --editable ".[$*]"
	touch $@
