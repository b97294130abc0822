# The tests read a bucket as a role. No AWS key is stored, and neither the job's OIDC token nor a key gets in.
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
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: OWNER/cofferdam@COMMIT_SHA
        with:
          command: pip install -r requirements.txt && pytest
        env:
          # Such as arn:aws:iam::111122223333:role/read-fixtures. A fork's pull request gets no OIDC token.
          # It gets no secret either, so it runs without the role instead of failing.
          AWS_ROLE_ARN: ${{ secrets.AWS_ROLE_ARN }}
