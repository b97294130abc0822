image: python:3.13

resource_limits:
  memory: 4g
  timeout: 15m
