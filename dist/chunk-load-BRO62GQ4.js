import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  configError,
  inspectConfig,
  loadConfig
} from "./chunk-chunk-7GD4JCVU.js";
import "./chunk-chunk-Y6UXVOCR.js";
import "./chunk-chunk-DXG4FKDC.js";
import "./chunk-chunk-JYLSW7G7.js";
import "./chunk-chunk-EAQJWZXQ.js";
import "./chunk-chunk-ROIZNYTV.js";
import "./chunk-chunk-LSXIL6UW.js";
import "./chunk-chunk-Y24UGGIR.js";
import "./chunk-chunk-RWPWDP3G.js";
import "./chunk-chunk-ALNJEKLZ.js";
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
