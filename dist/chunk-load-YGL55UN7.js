import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  configError,
  inspectConfig,
  loadConfig
} from "./chunk-chunk-EFEKQ5XY.js";
import "./chunk-chunk-2VKRUC5N.js";
import "./chunk-chunk-AGD6SF53.js";
import "./chunk-chunk-VLEINDRD.js";
import "./chunk-chunk-EAQJWZXQ.js";
import "./chunk-chunk-QHIIJVH4.js";
import "./chunk-chunk-LSXIL6UW.js";
import "./chunk-chunk-Y24UGGIR.js";
import "./chunk-chunk-NQKGUAGV.js";
import "./chunk-chunk-ALNJEKLZ.js";
import "./chunk-chunk-YH77BY4Z.js";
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
