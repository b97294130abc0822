# Tests each pull request, merged into main. It can download from PyPI, and reach nothing else.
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
