name: App

on:
  workflow_dispatch:
  push:
    branches: [main]
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ${{ matrix.system }}
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: windows-2025, file: Feltwork-setup.exe }
          - { system: macos-15, file: Feltwork-macOS-Apple-silicon.zip }
          - { system: macos-15-intel, file: Feltwork-macOS-Intel.zip }
          # A Linux build runs only on systems as new as the one that made it, hence the older Ubuntu.
          - { system: ubuntu-24.04, file: Feltwork-Linux.tar.gz }
    env:
      FILE: ${{ matrix.file }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"

      - name: Check that the tag is the program's version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(python -c 'import game; print(game.__version__, end="")')"

      - name: Build, install, smoke-test and uninstall on Windows
        if: runner.os == 'Windows'
        run: |
          choco install nsis --yes --no-progress
          python tools/build_app.py

      - name: Build, smoke-test and pack on macOS
        if: runner.os == 'macOS'
        run: |
          python tools/build_app.py
          ditto -c -k --keepParent dist/Feltwork.app "dist/$FILE"

      - name: Build, smoke-test and pack on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq && sudo apt-get install -qq -y xvfb xauth
          xvfb-run --auto-servernum python tools/build_app.py
          tar -czf "dist/$FILE" -C dist Feltwork

      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.file }}
          path: dist/${{ matrix.file }}
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: builds
          merge-multiple: true
      - name: Attach the builds to the tag's release
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" builds/* --clobber
