name: The action on a hosted runner

on:
  pull_request:
    branches: [main]
  push:
    branches: [main]
  # Hosted images change under us, and the cached image expires.
  schedule:
    - cron: "17 4 * * 1"

permissions:
  contents: read

jobs:
  run:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix:
        engine: [podman, docker]
    steps:
      # Only to get the action under test. It fetches the code for its command itself.
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: sandbox
        uses: ./
        with:
          command: bash .cofferdam/smoke-test.sh
          sandbox_args: --verbose --network-log-live --container-command ${{ matrix.engine }}
          artifacts: token.sha256
          artifact-name: smoke-test-${{ matrix.engine }}
          audit: fail
        env:
          GH_TOKEN: ${{ github.token }}
      - name: Check the outputs, and that the command saw only a surrogate
        run: |
          test "$BLOCKED" = 1
          test -s "$ARTIFACTS/token.sha256"
          test "$(cat "$ARTIFACTS/token.sha256")" != "$(printf %s "$REAL_TOKEN" | sha256sum)"
        env:
          ARTIFACTS: ${{ steps.sandbox.outputs.artifacts-path }}
          BLOCKED: ${{ steps.sandbox.outputs.blocked-count }}
          REAL_TOKEN: ${{ github.token }}
