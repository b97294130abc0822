import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/action/cache/protocol.ts
var ARCHIVE = "cofferdam-image";
var ANSWER = "answer.json";

export {
  ARCHIVE,
  ANSWER
};
