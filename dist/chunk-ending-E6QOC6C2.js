import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  countMemoryKills,
  exited,
  failed,
  interrupted,
  memoryAdvice,
  outputLost,
  timedOut
} from "./chunk-chunk-M4RQINCB.js";
import "./chunk-chunk-7OXBRM5B.js";
import "./chunk-chunk-MUVOJHAV.js";
import "./chunk-chunk-IE7B3QOL.js";
import "./chunk-chunk-SSY75IQ3.js";
import "./chunk-chunk-4DOX5PO6.js";
import "./chunk-chunk-NRMDDN42.js";
export {
  countMemoryKills,
  exited,
  failed,
  interrupted,
  memoryAdvice,
  outputLost,
  timedOut
};
