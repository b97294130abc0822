# yaml-language-server: $schema=../schemas/network-allowlist.schema.json
url_prefixes:
  - { host: api.github.com, path: /rate_limit, methods: [GET] }
