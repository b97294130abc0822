import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  openResults,
  reportFailure,
  withLosses
} from "./chunk-chunk-SG4QRB7W.js";
import {
  withLogFile
} from "./chunk-chunk-WVT5HP7A.js";
import "./chunk-chunk-6O65Y2K7.js";
import "./chunk-chunk-EPZNM2BN.js";
import "./chunk-chunk-MUVOJHAV.js";
import "./chunk-chunk-OKUPMEKT.js";
import "./chunk-chunk-EAQJWZXQ.js";
import "./chunk-chunk-ROIZNYTV.js";
import "./chunk-chunk-7536XMQU.js";
import "./chunk-chunk-IE7B3QOL.js";
import "./chunk-chunk-SSY75IQ3.js";
import "./chunk-chunk-UI2NWC6G.js";
import "./chunk-chunk-4DOX5PO6.js";
import "./chunk-chunk-N3OHYTZ7.js";
import "./chunk-chunk-NRMDDN42.js";
export {
  openResults,
  reportFailure,
  withLogFile,
  withLosses
};
