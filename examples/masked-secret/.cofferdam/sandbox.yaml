image: golang:1

masked_secrets:
  GH_TOKEN:
    value: !env GH_TOKEN
    scopes: [api.github.com]
    headers: [Authorization]
