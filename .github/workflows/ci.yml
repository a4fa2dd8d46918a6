name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.12", "3.13", "3.14"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    env:
      PYTHON: ${{ matrix.os == 'windows-latest' && '.venv/Scripts/python' || '.venv/bin/python' }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
          cache: pip
      # The runners come with Chrome, which the browser tests find by themselves.
      - name: Test
        run: python -m venv .venv && $PYTHON -m pip install -e ".[test]" && $PYTHON -m pytest
      - name: Lint
        if: matrix.os == 'ubuntu-latest' && matrix.python == '3.11'
        run: |
          $PYTHON -m pip install -e ".[lint]"
          $PYTHON -m ruff check
          $PYTHON -m ruff format --check
          $PYTHON -m mypy relwidgets
