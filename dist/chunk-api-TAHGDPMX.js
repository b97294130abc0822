import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  getOctokit
} from "./chunk-chunk-4EMINDBR.js";
import "./chunk-chunk-YQXJPUCN.js";
import "./chunk-chunk-NRMDDN42.js";

// src/action/api.ts
var TIMEOUT_MS = 15e3;
var GUARDING_RULES = ["pull_request", "merge_queue", "update"];
var NO_RULESETS = [403, 404];
var Api = class {
  octokit;
  target;
  signal;
  constructor(token, repository, signal) {
    const [owner = "", repo = ""] = repository.split("/");
    this.octokit = getOctokit(token, { baseUrl: process.env.GITHUB_API_URL || "https://api.github.com" });
    this.target = { owner, repo };
    this.signal = signal;
  }
  async isProtected(branch) {
    const { repos } = this.octokit.rest;
    const { data } = await repos.getBranch(this.about({ branch }));
    if (data.name !== branch) return false;
    if (data.protected && data.protection?.enabled === true) return true;
    const rules = await this.octokit.paginate(repos.getBranchRules, this.about({ branch, per_page: 100 })).catch((error) => {
      if (!data.protected && NO_RULESETS.includes(error.status ?? 0)) return [];
      throw error;
    });
    return rules.some(({ type }) => GUARDING_RULES.includes(type));
  }
  /** The refs whose cache scope holds exactly `key`. In a private repository this takes `actions: read`. */
  async cacheScopes(key) {
    const { data } = await this.octokit.rest.actions.getActionsCacheList(this.about({ key, per_page: 100 }));
    return data.actions_caches.flatMap((entry) => entry.key === key && entry.ref || []);
  }
  about(parameters) {
    const signal = AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...this.signal ? [this.signal] : []]);
    return { ...this.target, ...parameters, request: { signal } };
  }
};
export {
  Api
};
