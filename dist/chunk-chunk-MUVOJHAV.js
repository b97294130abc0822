import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  plural
} from "./chunk-chunk-IE7B3QOL.js";

// src/sandbox/results/text.ts
function shorten(text, length) {
  return text.length > length ? `${text.slice(0, length - 3)}...` : text;
}
function formatBytes(bytes) {
  const units = ["KiB", "MiB", "GiB"];
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), units.length);
  return power < 1 ? plural(bytes, "byte") : `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power - 1]}`;
}

export {
  shorten,
  formatBytes
};
