import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  DEFAULT_MAX_AGE_HOURS,
  findImage,
  hashedRecipe,
  qualified
} from "./chunk-chunk-G3AR4YRD.js";
import "./chunk-chunk-G3BPH2MQ.js";
import "./chunk-chunk-MP5XTNJ4.js";
import "./chunk-chunk-LFD52HNP.js";
import "./chunk-chunk-ZUMX2FCW.js";
import "./chunk-chunk-7OXBRM5B.js";
import "./chunk-chunk-E3C3SGM4.js";
import "./chunk-chunk-LSXIL6UW.js";
import "./chunk-chunk-SSY75IQ3.js";
import "./chunk-chunk-UI2NWC6G.js";
import "./chunk-chunk-K6YPBSMG.js";
import "./chunk-chunk-ZOJOWM7X.js";
import "./chunk-chunk-4DOX5PO6.js";
import "./chunk-chunk-N3OHYTZ7.js";
import "./chunk-chunk-NRMDDN42.js";
export {
  DEFAULT_MAX_AGE_HOURS,
  findImage,
  hashedRecipe,
  qualified
};
