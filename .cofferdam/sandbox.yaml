# yaml-language-server: $schema=../schemas/sandbox.schema.json
resource_limits:
  memory: 1g
  timeout: 5m

masked_secrets:
  GH_TOKEN:
    value: !env GH_TOKEN
    scopes: [api.github.com]
    headers: [Authorization]
