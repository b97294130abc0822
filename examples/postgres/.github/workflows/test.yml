# The tests reach the job's database, and no other port of the runner.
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
    services:
      postgres:
        # Pin it by digest, as postgres:17@sha256:…
        image: postgres:17 # cofferdam: ignore[unpinned-uses]
        env:
          POSTGRES_HOST_AUTH_METHOD: trust
        ports: ["5432:5432"]
        options: --health-cmd pg_isready --health-interval 2s --health-retries 15
    steps:
      - uses: OWNER/cofferdam@COMMIT_SHA
        with:
          command: pip install -r requirements.txt && pytest
