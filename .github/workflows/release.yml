# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

name: Release

on:
  push:
    tags: ["[0-9]+.[0-9]+.[0-9]+*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the bundle builder takes its version from the tags
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: make bundle
      - name: Build the wheel and the source archive, with the tag as their version
        run: |
          sed -i "s/0.0.0+auto.0/$GITHUB_REF_NAME/" pyproject.toml adafruit_sk6805/__init__.py
          make dist
      - name: Attach them all to the GitHub release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --generate-notes
          gh release upload "$GITHUB_REF_NAME" dist/*.whl dist/*.tar.gz dist/*.zip --clobber
