// The questions that the action puts to GitHub's REST API. Load this with import(): the client is large.
import { getOctokit } from '@actions/github';

const TIMEOUT_MS = 15_000;
/** Ruleset rules that stop a plain push. Any other rule, even one about names, also makes a branch `protected`. */
const GUARDING_RULES = ['pull_request', 'merge_queue', 'update'];
/** The answers for a private repository on the free plan, and from an Enterprise Server that is older than rulesets. */
const NO_RULESETS = [403, 404];

export class Api {
  private readonly octokit: ReturnType<typeof getOctokit>;
  private readonly target: { owner: string; repo: string };
  private readonly signal?: AbortSignal;

  constructor(token: string, repository: string, signal?: AbortSignal) {
    const [owner = '', repo = ''] = repository.split('/');
    this.octokit = getOctokit(token, { baseUrl: process.env.GITHUB_API_URL || 'https://api.github.com' });
    this.target = { owner, repo };
    this.signal = signal;
  }

  async isProtected(branch: string): Promise<boolean> {
    const { repos } = this.octokit.rest;
    const { data } = await repos.getBranch(this.about({ branch }));
    // A renamed branch's old name redirects to the new one, whose protection says nothing about this one.
    if (data.name !== branch) return false;
    if (data.protected && data.protection?.enabled === true) return true;
    const rules = await this.octokit
      .paginate(repos.getBranchRules, this.about({ branch, per_page: 100 }))
      .catch((error: { status?: number }) => {
        if (!data.protected && NO_RULESETS.includes(error.status ?? 0)) return [];
        throw error;
      });
    return rules.some(({ type }) => GUARDING_RULES.includes(type));
  }

  /** The refs whose cache scope holds exactly `key`. In a private repository this takes `actions: read`. */
  async cacheScopes(key: string): Promise<string[]> {
    const { data } = await this.octokit.rest.actions.getActionsCacheList(this.about({ key, per_page: 100 }));
    return data.actions_caches.flatMap((entry) => (entry.key === key && entry.ref) || []);
  }

  private about<T>(parameters: T): T & { owner: string; repo: string; request: { signal: AbortSignal } } {
    const signal = AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(this.signal ? [this.signal] : [])]);
    return { ...this.target, ...parameters, request: { signal } };
  }
}
