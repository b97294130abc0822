import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  findEngine
} from "./chunk-chunk-T7DKILTJ.js";
import "./chunk-chunk-SSY75IQ3.js";
import "./chunk-chunk-K6YPBSMG.js";
import "./chunk-chunk-ZOJOWM7X.js";
import "./chunk-chunk-4DOX5PO6.js";
import "./chunk-chunk-N3OHYTZ7.js";
import "./chunk-chunk-NRMDDN42.js";
export {
  findEngine
};
