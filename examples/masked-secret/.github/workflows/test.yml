# The tests call an API with a token that they cannot read.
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
          command: go test ./...
        env:
          # Empty for a pull request from a fork or from Dependabot, which then runs without it.
          GH_TOKEN: ${{ secrets.FIXTURES_TOKEN }}
