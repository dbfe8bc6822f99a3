name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  # The same words on every system. SYSTEM names it in the report.
  RUN_BOTH_AGENTS: >-
    status=0;
    for agent in python c; do
    "$PYTHON" bootstrap.py test -e "$agent-agent" --
    --label "$SYSTEM, $agent agent" --time-scale 3 || status=1;
    done;
    exit "$status"

jobs:
  tests:
    runs-on: ubuntu-latest
    # Debian for its packages, and an upstream Python for CPython's own termios tests.
    container: python:3.11-bookworm
    steps:
      - uses: actions/checkout@v4
        with: {persist-credentials: false}
      - run: bash .ci/run

  suite:
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - {system: linux-x86-64, runner: ubuntu-24.04}
          - {system: linux-arm64, runner: ubuntu-24.04-arm}
          - {system: alpine, runner: ubuntu-24.04}
          - {system: macos-arm64, runner: macos-15}
          - {system: macos-intel, runner: macos-15-intel}
          - {system: freebsd, runner: ubuntu-24.04}
    env:
      SYSTEM: ${{ matrix.system }}
      PYTHON: python3
    steps:
      - uses: actions/checkout@v4
        with: {persist-credentials: false}

      - if: matrix.system != 'alpine' && matrix.system != 'freebsd'
        uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - if: matrix.system != 'alpine' && matrix.system != 'freebsd'
        name: Run both agents
        run: sh -c "$RUN_BOTH_AGENTS"

      - if: matrix.system == 'alpine'
        name: Run both agents in Alpine
        run: >-
          docker run --rm -v "$PWD:/src" -w /src -e SYSTEM -e PYTHON -e RUN_BOTH_AGENTS
          python:3.12-alpine
          sh -c "apk add --no-cache gcc musl-dev linux-headers && $RUN_BOTH_AGENTS"

      - if: matrix.system == 'freebsd'
        name: Run both agents in FreeBSD
        uses: vmactions/freebsd-vm@v1
        with:
          release: "14.3"
          usesh: true
          envs: SYSTEM PYTHON RUN_BOTH_AGENTS
          prepare: pkg install -y python3
          # The VM's files come back only from a step that succeeds, so the next step fails instead.
          run: sh -c "$RUN_BOTH_AGENTS" || touch suite-failed; rm -rf .venv .tox
      - if: matrix.system == 'freebsd'
        name: Report FreeBSD's status
        run: test ! -e suite-failed

      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: results-${{ matrix.system }}
          path: results/
          if-no-files-found: error

  report:
    needs: suite
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
        with: {persist-credentials: false}
      - uses: actions/download-artifact@v4
        with:
          pattern: results-*
          path: results
      - name: Merge the result files into the report
        run: |
          python3 bootstrap.py report results/*/*.json --out ttyspec-report
          cat ttyspec-report/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        with:
          name: report
          path: ttyspec-report/
