presets: [pypi]

url_prefixes:
  - { host: my-fixtures.s3.eu-west-1.amazonaws.com, path: "/*", methods: [GET, HEAD] }
