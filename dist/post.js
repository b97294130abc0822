import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  ActionLog
} from "./chunk-chunk-L5XQT55Z.js";
import {
  sweep
} from "./chunk-chunk-7LBXFJQD.js";
import "./chunk-chunk-MP5XTNJ4.js";
import "./chunk-chunk-LFD52HNP.js";
import "./chunk-chunk-ZUMX2FCW.js";
import "./chunk-chunk-KDWPT7A7.js";
import "./chunk-chunk-YQXJPUCN.js";
import "./chunk-chunk-7OXBRM5B.js";
import "./chunk-chunk-YH77BY4Z.js";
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
