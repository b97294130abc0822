import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// package.json
var version = "0.1.0";
var description = "Run untrusted CI commands in a container that can use your secrets but never read them";

export {
  version,
  description
};
