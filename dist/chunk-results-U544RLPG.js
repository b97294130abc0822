import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  checkDistinct,
  openResults,
  reportFailure,
  withLosses
} from "./chunk-chunk-E6H4Q5OW.js";
import {
  withLogFile
} from "./chunk-chunk-WVT5HP7A.js";
import "./chunk-chunk-6O65Y2K7.js";
import "./chunk-chunk-EPZNM2BN.js";
import "./chunk-chunk-MUVOJHAV.js";
import "./chunk-chunk-S2KFJ2GA.js";
import "./chunk-chunk-EAQJWZXQ.js";
import "./chunk-chunk-QHIIJVH4.js";
import "./chunk-chunk-YH77BY4Z.js";
import "./chunk-chunk-IE7B3QOL.js";
import "./chunk-chunk-SSY75IQ3.js";
import "./chunk-chunk-UI2NWC6G.js";
import "./chunk-chunk-4DOX5PO6.js";
import "./chunk-chunk-N3OHYTZ7.js";
import "./chunk-chunk-NRMDDN42.js";
export {
  checkDistinct,
  openResults,
  reportFailure,
  withLogFile,
  withLosses
};
