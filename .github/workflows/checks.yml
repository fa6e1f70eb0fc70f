name: Checks

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-2025, macos-15, macos-15-intel]
        python: ["3.13"]
        include:
          - { system: ubuntu-latest, python: "3.11" }
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - if: runner.os == 'Linux'
        run: bash .ci/run
      - if: runner.os != 'Linux'
        run: python tools/check.py
      - if: runner.os != 'Linux' && !cancelled()
        run: python tools/check_wheel.py
