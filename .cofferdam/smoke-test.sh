#!/usr/bin/env bash
# What .github/workflows/action.yml runs in the sandbox.
set -euo pipefail

status() { curl --silent --show-error --output /dev/null --write-out '%{http_code}' "$@"; }

# GitHub answers 401 to a token that it does not know, so 200 means that the surrogate was swapped.
test "$(status --header "Authorization: Bearer $GH_TOKEN" https://api.github.com/rate_limit)" = 200
test "$(status https://example.com/)" = 403
grep --quiet '^CapEff:[[:space:]]*0*$' /proc/self/status
printf %s "$GH_TOKEN" | sha256sum >token.sha256
