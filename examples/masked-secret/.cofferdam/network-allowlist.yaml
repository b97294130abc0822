presets: [go]

# The command can do with the token all that these rules allow, so keep them narrow.
url_prefixes:
  - { host: api.github.com, path: "/repos/my-org/fixtures/*", methods: [GET] }
