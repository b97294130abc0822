presets: [crates]
