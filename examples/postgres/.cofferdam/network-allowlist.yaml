presets: [pypi]
