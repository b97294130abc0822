// Code under test reads these, so a test would otherwise depend on the terminal or the CI job that it runs in.
const AMBIENT = /^(?:(?:GITHUB|RUNNER|ACTIONS|INPUT|STATE)_\w+|(?:NO|FORCE)_COLOR|CI|TERM)$/;

for (const name of Object.keys(process.env)) if (AMBIENT.test(name)) delete process.env[name];
