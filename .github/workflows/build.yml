name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest image gives the package that runs on most systems.
          - { system: linux, runner: ubuntu-22.04, package: deb }
          - { system: windows, runner: windows-latest, package: exe }
          - { system: macos, runner: macos-latest, package: dmg }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      - name: Check and test
        run: bash .ci/run
      - name: Install NSIS
        if: matrix.system == 'windows'
        run: |
          choco install nsis --yes --no-progress
          echo 'C:\Program Files (x86)\NSIS' >>"$GITHUB_PATH"
      - name: Package
        run: bash packaging/${{ matrix.system }}/build
      - uses: actions/upload-artifact@v4
        with:
          name: cutmap-${{ matrix.system }}
          path: target/packages/*.${{ matrix.package }}
          if-no-files-found: error
