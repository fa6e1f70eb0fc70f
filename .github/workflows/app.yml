name: App

on:
  workflow_dispatch:
  push:
    branches: [main]
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        # A Linux build runs only on systems as new as the one that made it, hence the older Ubuntu.
        system: [windows-latest, macos-latest, ubuntu-22.04]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"

      - name: Build, smoke-test and pack on Windows
        if: runner.os == 'Windows'
        run: |
          python tools/build_app.py
          if ($LASTEXITCODE) { exit $LASTEXITCODE }
          Compress-Archive dist/Feltwork Feltwork-Windows.zip

      - name: Build, smoke-test and pack on macOS
        if: runner.os == 'macOS'
        run: |
          python tools/build_app.py
          ditto -c -k --keepParent dist/Feltwork.app Feltwork-macOS.zip

      - name: Build, smoke-test and pack on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq && sudo apt-get install -qq -y xvfb xauth
          xvfb-run --auto-servernum python tools/build_app.py
          tar -czf Feltwork-Linux.tar.gz -C dist Feltwork

      - uses: actions/upload-artifact@v4
        with:
          name: Feltwork-${{ runner.os }}
          path: Feltwork-${{ runner.os }}.*
          if-no-files-found: error
