import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runSandbox
} from "./chunk-chunk-RSNISH4U.js";
import "./chunk-chunk-H23VN5PZ.js";
import "./chunk-chunk-M4RQINCB.js";
import "./chunk-chunk-G3AR4YRD.js";
import "./chunk-chunk-E6H4Q5OW.js";
import "./chunk-chunk-T7DKILTJ.js";
import "./chunk-chunk-G3BPH2MQ.js";
import "./chunk-chunk-WVT5HP7A.js";
import "./chunk-chunk-6O65Y2K7.js";
import "./chunk-chunk-7LBXFJQD.js";
import "./chunk-chunk-MP5XTNJ4.js";
import "./chunk-chunk-LFD52HNP.js";
import "./chunk-chunk-ZUMX2FCW.js";
import "./chunk-chunk-YBKQJCM7.js";
import "./chunk-chunk-EPZNM2BN.js";
import "./chunk-chunk-7OXBRM5B.js";
import "./chunk-chunk-MUVOJHAV.js";
import "./chunk-chunk-S2KFJ2GA.js";
import "./chunk-chunk-E3C3SGM4.js";
import "./chunk-chunk-EAQJWZXQ.js";
import "./chunk-chunk-QHIIJVH4.js";
import "./chunk-chunk-LSXIL6UW.js";
import "./chunk-chunk-YH77BY4Z.js";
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
