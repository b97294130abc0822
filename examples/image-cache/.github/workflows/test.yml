# Tools are installed once, in an image that runs on main put into the cache for every pull request.
name: Test

on:
  pull_request:
    branches: [main]
  merge_group:
  push:
    branches: [main]
  # Renews an expired image even when nothing is pushed.
  schedule:
    - cron: "23 3 * * *"

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/cofferdam@COMMIT_SHA
        with:
          command: cargo test --locked
          # Change this to rebuild now, with a fresh base image: after a security fix, say.
          cache-version: "2"
          cache-max-age: 168
