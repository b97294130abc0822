import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runSandbox
} from "./chunk-chunk-YQUTGKUU.js";
import "./chunk-chunk-JETNOCMG.js";
import "./chunk-chunk-M4RQINCB.js";
import "./chunk-chunk-FTKUEW6O.js";
import "./chunk-chunk-SG4QRB7W.js";
import "./chunk-chunk-T7DKILTJ.js";
import "./chunk-chunk-G3BPH2MQ.js";
import "./chunk-chunk-WVT5HP7A.js";
import "./chunk-chunk-6O65Y2K7.js";
import "./chunk-chunk-XSTFWWWJ.js";
import "./chunk-chunk-WRQCPCWZ.js";
import "./chunk-chunk-HHPFGLSH.js";
import "./chunk-chunk-ZUMX2FCW.js";
import "./chunk-chunk-YBKQJCM7.js";
import "./chunk-chunk-EPZNM2BN.js";
import "./chunk-chunk-7OXBRM5B.js";
import "./chunk-chunk-MUVOJHAV.js";
import "./chunk-chunk-OKUPMEKT.js";
import "./chunk-chunk-E3C3SGM4.js";
import "./chunk-chunk-EAQJWZXQ.js";
import "./chunk-chunk-ROIZNYTV.js";
import "./chunk-chunk-LSXIL6UW.js";
import "./chunk-chunk-7536XMQU.js";
import "./chunk-chunk-IE7B3QOL.js";
import "./chunk-chunk-SSY75IQ3.js";
import "./chunk-chunk-UI2NWC6G.js";
import "./chunk-chunk-K6YPBSMG.js";
import "./chunk-chunk-ZOJOWM7X.js";
import "./chunk-chunk-4DOX5PO6.js";
import "./chunk-chunk-N3OHYTZ7.js";
import "./chunk-chunk-NRMDDN42.js";
export {
  runSandbox
};
