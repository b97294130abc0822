import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  configError,
  inspectConfig,
  loadConfig
} from "./chunk-chunk-EZDVLWVB.js";
import "./chunk-chunk-CNJRUDIE.js";
import "./chunk-chunk-B4J2FX6U.js";
import "./chunk-chunk-I6U4SH6G.js";
import "./chunk-chunk-EAQJWZXQ.js";
import "./chunk-chunk-ROIZNYTV.js";
import "./chunk-chunk-LSXIL6UW.js";
import "./chunk-chunk-SWMGL4FR.js";
import "./chunk-chunk-RWPWDP3G.js";
import "./chunk-chunk-3SUTUMRM.js";
import "./chunk-chunk-7536XMQU.js";
import "./chunk-chunk-IE7B3QOL.js";
import "./chunk-chunk-SSY75IQ3.js";
import "./chunk-chunk-UI2NWC6G.js";
import "./chunk-chunk-N3OHYTZ7.js";
import "./chunk-chunk-NRMDDN42.js";
export {
  configError,
  inspectConfig,
  loadConfig
};
