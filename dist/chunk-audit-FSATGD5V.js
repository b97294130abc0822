import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  annotationOf,
  auditRepository,
  countAtLeast,
  markdownReport,
  rank
} from "./chunk-chunk-5PWUDCXY.js";
import "./chunk-chunk-QUT4IH6X.js";
import "./chunk-chunk-MUVOJHAV.js";
import "./chunk-chunk-Y24UGGIR.js";
import "./chunk-chunk-NQKGUAGV.js";
import {
  formatDiagnostic
} from "./chunk-chunk-ALNJEKLZ.js";
import "./chunk-chunk-YH77BY4Z.js";
import "./chunk-chunk-IE7B3QOL.js";
import "./chunk-chunk-SSY75IQ3.js";
import "./chunk-chunk-UI2NWC6G.js";
import "./chunk-chunk-N3OHYTZ7.js";
import "./chunk-chunk-NRMDDN42.js";

// src/action/audit.ts
var ANNOTATIONS = 5;
var SUMMARY_BYTES = 64 * 1024;
async function auditWorkflow({ workflowRef, files, policy }) {
  const [, path] = /^[^/]+\/[^/]+\/(.+?\.ya?ml)@(?:refs\/|[^@]*$)/i.exec(workflowRef) ?? [];
  if (!path)
    return { annotations: [], markdown: "", failing: 0, problems: [`"${workflowRef}" names no workflow file.`] };
  const result = await auditRepository({ files, paths: [path], trusted: policy });
  const notable = result.findings.filter(({ severity }) => rank(severity) >= rank("medium"));
  const unread = result.files === 0 && result.errors.length === 0 ? [`${path} is empty.`] : [];
  return {
    annotations: notable.slice(0, ANNOTATIONS).map(annotationOf),
    markdown: markdownReport(result, SUMMARY_BYTES),
    failing: countAtLeast(result.findings, "high"),
    problems: [...unread, ...result.errors.slice(0, ANNOTATIONS).map(formatDiagnostic)]
  };
}
export {
  auditWorkflow
};
