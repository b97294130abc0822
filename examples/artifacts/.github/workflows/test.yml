# Brings test results out, also when the tests fail, and reads the outputs in a later step.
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
      - id: sandbox
        uses: OWNER/cofferdam@COMMIT_SHA
        with:
          command: pip install -r requirements.txt && pytest --junitxml=results/junit.xml
          artifacts: |
            results/**
            !results/**/*.tmp
          artifact-name: test-results
      # The command wrote these files. Read them as data, and never run them.
      - if: always() && steps.sandbox.outputs.artifacts-path != ''
        run: echo "Exit code $EXIT_CODE, $(find "$RESULTS" -type f | wc -l) result files"
        env:
          EXIT_CODE: ${{ steps.sandbox.outputs.exit-code }}
          RESULTS: ${{ steps.sandbox.outputs.artifacts-path }}
