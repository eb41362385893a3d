# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

name: Test

on: [push, pull_request]

permissions:
  contents: read

env:
  SK6805_NO_SKIPS: "1" # a test that lacks a program fails

jobs:
  ubuntu:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        python: ["3.9", "3.11", "3.13"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: sudo apt-get update && sudo apt-get install -y sigrok-cli mtools dosfstools
      - run: make test
      - run: make lint docs
        if: matrix.python == '3.11'

  windows-and-macos:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: The README's commands, with a folder in the place of a board
        run: |
          pip install .
          sk6805 run examples/sk6805_simpletest.py --frames 20
          sk6805 install "$RUNNER_TEMP/upload" --edition full
      - name: The tests that need nothing of Linux
        run: |
          pip install ".[tools]" pytest hypothesis
          python -m pytest -q \
            tests/driver/test_{chips,color,conformance,everything,faults,limit,settings}.py \
            tests/tools/test_{other_systems,run_dimming,virtual}.py

  firmware:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        include:
          - board: raspberry_pi_pico
            version: 10.2.1
            variable: SK6805_FIRMWARE
            sha256: 4568ecbf69a4623ec5bfcbf9efc983e9d264c7b0d4ab56f14fe336543c708318
          - board: raspberry_pi_pico2
            version: 10.2.1
            variable: SK6805_RP2350_FIRMWARE
            sha256: e60d7da53ffe2bdf56e60f1777430c027a2ebb905157d33f3c9d75684918619f
          - board: Seeed_XIAO_nRF52840_Sense
            version: 10.2.1
            variable: SK6805_NRF52840_FIRMWARE
            sha256: d1cd10a3d671e9b5b828b916a9771a3161b8235b0edaf4bfb33c9c2da53d1d2d
          - board: gemma_m0
            version: 9.1.1
            variable: SK6805_SAMD21_FIRMWARE
            sha256: 998b7e19294829c02cafd8c68ab5bdc45260b1fe867de2483c0ca4ec9cdb2567
    env:
      UF2: adafruit-circuitpython-${{ matrix.board }}-en_US-${{ matrix.version }}.uf2
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: sudo apt-get update && sudo apt-get install -y mtools dosfstools
      - name: Download the firmware
        run: |
          mkdir "$RUNNER_TEMP/firmware" && cd "$RUNNER_TEMP/firmware"
          curl -fsSLO "https://downloads.circuitpython.org/bin/${{ matrix.board }}/en_US/$UF2"
          echo "${{ matrix.sha256 }}  $UF2" | sha256sum --check
          echo "${{ matrix.variable }}=$PWD/$UF2" >> "$GITHUB_ENV"
      - run: make runtimes FIRMWARE="$RUNNER_TEMP/firmware" ARGS="--only suite"
      - run: make test ARGS="-m firmware"
