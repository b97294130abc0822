import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  ActionLog
} from "./chunk-chunk-37VV7QC3.js";
import {
  sweep
} from "./chunk-chunk-XSTFWWWJ.js";
import "./chunk-chunk-WRQCPCWZ.js";
import "./chunk-chunk-HHPFGLSH.js";
import "./chunk-chunk-ZUMX2FCW.js";
import "./chunk-chunk-KDWPT7A7.js";
import "./chunk-chunk-YQXJPUCN.js";
import "./chunk-chunk-7OXBRM5B.js";
import "./chunk-chunk-7536XMQU.js";
import "./chunk-chunk-IE7B3QOL.js";
import "./chunk-chunk-SSY75IQ3.js";
import "./chunk-chunk-K6YPBSMG.js";
import "./chunk-chunk-ZOJOWM7X.js";
import "./chunk-chunk-4DOX5PO6.js";
import "./chunk-chunk-N3OHYTZ7.js";
import "./chunk-chunk-NRMDDN42.js";

// src/action/post.ts
var log = new ActionLog();
log.level.verbose = true;
await sweep(log);
