# Shows every lookup and request as it happens, keeps them in a file, and fails if any was blocked.
name: Test

on:
  pull_request:
    branches: [main]
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/cofferdam@COMMIT_SHA
        with:
          command: pip install -r requirements.txt && pytest
          sandbox_args: >-
            --verbose --network-log-live --fail-on-blocked
            --network-log ${{ runner.temp }}/network.log
      - if: always()
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: network-log
          path: ${{ runner.temp }}/network.log
