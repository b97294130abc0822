// --learn: collects the requests that no rule allowed, and adds rules for them to an allowlist.
import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { NetworkEvent } from '../../proxy/messages.ts';
import { Policy } from '../../proxy/policy.ts';
import { CofferdamError, messageOf } from '../errors.ts';
import { readRules, type WrittenRule } from './allowlist.ts';
import { Findings, formatDiagnostic } from './diagnostics.ts';
import { fittingPresets, type PresetName, presetRules } from './presets.ts';
import { type RuleShape, ruleText } from './rule-text.ts';
import { shorten } from './shorten.ts';
import { folderSource } from './source.ts';
import { mergeMethods, type NameableRequest, nameable, narrowestRule, QUERY_REMARK } from './suggest.ts';
import { counted, decodeText } from './text.ts';
import { appendToList, type NewItem } from './yaml-append.ts';
import { readYamlFile } from './yaml-file.ts';

/** Distinct requests that are remembered, and rules that one run may add. */
export const LEARNT = { requests: 20_000, rules: 300 } as const;

export interface Learnt {
  /** The whole allowlist. */
  text: string;
  /** How many rules and presets are new in it. */
  added: number;
  /** What was left out, and why. */
  notes: string[];
}

function rulesIn(name: string, text: string, findings = new Findings()): WrittenRule[] {
  return readRules(readYamlFile(name, Buffer.from(text), {}, findings), findings);
}

function withAdditions(name: string, text: string, presets: PresetName[], rules: NewItem[]): string {
  const findings = new Findings();
  const before = rulesIn(name, text, findings).length;
  const lines = text.replace(/\r\n?/g, '\n').replace(/[^\n]$/, '$&\n');
  const names = presets.map((preset) => ({ text: preset }));
  const withPresets = findings.errors.length > 0 ? undefined : appendToList(lines, 'presets', names);
  const result = withPresets === undefined ? undefined : appendToList(withPresets, 'url_prefixes', rules);

  // Reading the result back shows that the additions, and nothing else, went in.
  const expected = before + rules.length + presets.flatMap((preset) => presetRules(preset, '')).length;
  const check = new Findings();
  if (result !== undefined && rulesIn(name, result, check).length === expected && check.errors.length === 0) {
    return text.includes('\r\n') ? result.replaceAll('\n', '\r\n') : result;
  }
  const cause = findings.errors.map(formatDiagnostic).join('\n') || 'Its layout or its size leaves no place for them.';
  const additions = appendToList(appendToList('', 'presets', names) ?? '', 'url_prefixes', rules);
  throw new CofferdamError(`--learn could not add its rules to ${name}. ${cause}`, `Add these by hand:\n${additions}`);
}

export class Learner {
  private readonly requests = new Map<string, NameableRequest>();
  private readonly leftOut = { failed: 0, unnameable: 0, overflow: 0 };

  add(event: NetworkEvent): void {
    if (event.type !== 'request' || !event.unlisted) return;
    // A rule that names a host exactly lets it have a private address. So only a host that answered, past the
    // address guard, may get one.
    if (event.verdict !== 'allowed') {
      this.leftOut.failed++;
      return;
    }
    const [path = '', query] = event.target.split('?', 2);
    const request = nameable({ ...event, path, hasQuery: query !== undefined });
    const key = request && ruleText(narrowestRule(request));
    if (!key) this.leftOut.unnameable++;
    else if (this.requests.size < LEARNT.requests) this.requests.set(key, request);
    else if (!this.requests.has(key)) this.leftOut.overflow++;
  }

  /** `text` with rules for what it lacks: the requests, and those rules of `inForce` that the run relied on. */
  render(name: string, text: string, inForce = text): Learnt {
    const own = rulesIn(name, text);
    const ownTexts = new Set(own.map(({ rule }) => ruleText(rule)));
    const carried = rulesIn(name, inForce).filter(({ rule, unknown }) => !unknown && !ownTexts.has(ruleText(rule)));
    const known = [...own, ...carried].filter(({ unknown }) => !unknown).map(({ rule }) => rule);

    const lacking = (requests: NameableRequest[], policy: Policy): NameableRequest[] =>
      requests.filter(({ method, target }) => !policy.decide(method, target).allowed);
    const unlisted = lacking([...this.requests.values()], new Policy(known));
    const fitting = fittingPresets(unlisted);
    const exact = lacking(unlisted, new Policy(fitting.flatMap((preset) => presetRules(preset, '')))).map(
      narrowestRule,
    );
    const learnt = mergeMethods(shorten(exact));

    const asked = new Set(exact.map(({ host, path }) => `${host} ${path}`));
    const remark = ({ host, path }: RuleShape): string | undefined => {
      if (!path.endsWith('*')) return undefined;
      return asked.has(`${host} ${path}`) ? QUERY_REMARK : 'stands for many paths';
    };
    const presets = [...new Set([...carried.flatMap(({ preset }) => preset ?? []), ...fitting])].sort();
    const rules = [
      ...carried.filter(({ preset }) => !preset).map(({ rule }) => ({ text: ruleText(rule) })),
      ...learnt.slice(0, LEARNT.rules).map((rule) => ({ text: ruleText(rule), comment: remark(rule) })),
    ];
    const added = presets.length + rules.length;
    const notes = this.notes(Math.max(0, learnt.length - LEARNT.rules));
    return { text: added > 0 ? withAdditions(name, text, presets, rules) : text, added, notes };
  }

  /** Adds to `file`, or where that is missing or empty to `inForce`, the text of the run's own allowlist. */
  async write(file: string, inForce = ''): Promise<Omit<Learnt, 'text'>> {
    const bytes = (await folderSource('.').read(file)) ?? Buffer.alloc(0);
    // Comments in a legacy code page survive a round trip through Latin-1. What is added is ASCII.
    const encoding = isUtf8(bytes) || bytes.includes(0) ? 'utf8' : 'latin1';
    const existing = encoding === 'utf8' ? decodeText(bytes) : bytes.toString(encoding);
    const { text, ...result } = this.render(file, existing || inForce, inForce);
    if (existing && text === existing) return result;

    const draft = `${file}.${randomUUID()}.tmp`;
    try {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(draft, text, { encoding, flag: 'wx' });
      await rename(draft, file);
    } catch (error) {
      await rm(draft, { force: true }).catch(() => {});
      throw new CofferdamError(`--learn could not write ${file}: ${messageOf(error)}`, `It would have held:\n${text}`);
    }
    return result;
  }

  private notes(extraRules: number): string[] {
    const { failed, unnameable, overflow } = this.leftOut;
    const requests = (count: number): string => `--learn wrote no rule for ${counted(count, 'request')}`;
    return [
      failed && `${requests(failed)} that failed or went to a refused address.`,
      unnameable && `${requests(unnameable)} that no rule can name exactly, such as one with * or ? in its path.`,
      overflow && `${requests(overflow)} past the first ${LEARNT.requests}. Run it again to add them.`,
      extraRules &&
        `--learn left out ${counted(extraRules, 'rule')} past the first ${LEARNT.rules}. Run it again to add them.`,
    ].filter((note) => note !== 0);
  }
}
