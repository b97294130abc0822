import type { CredentialSettings, Rule, Service } from '../../proxy/messages.ts';

/** The files that policy comes from: a folder for the CLI, the policy commit's git objects for the action. */
export interface PolicySource {
  /** The file's bytes, or undefined where there is none. `path` is relative to the repository's root. */
  read(path: string): Promise<Buffer | undefined>;
  isDirectory(path: string): Promise<boolean>;
}

/** `--config`, `--allowlist`, `--dockerfile` and `--context-dir`. A file that is named here must exist. */
export interface ConfigPaths {
  config?: string;
  allowlist?: string;
  dockerfile?: string;
  contextDir?: string;
}

/** Paths are within the PolicySource. */
export type ImageChoice =
  | { kind: 'reference'; reference: string }
  | { kind: 'dockerfile'; dockerfile: string; contextDir: string }
  | { kind: 'default' };

export type Capability = 'CHOWN' | 'DAC_OVERRIDE' | 'FOWNER' | 'SETGID' | 'SETUID';

export interface ResourceLimits {
  memoryBytes?: number;
  cpus?: number;
  pids?: number;
  timeoutSeconds?: number;
}

export interface Diagnostic {
  file: string;
  /** From 1. Line and column are 0 where the file or folder as a whole is meant. */
  line: number;
  column: number;
  message: string;
  fix?: string;
}

/** Both files, validated, with `!env` looked up and surrogates made. */
export interface Config {
  image: ImageChoice;
  /** What the container is given: `env`, `pass_env` and the surrogates. Never a real credential. */
  env: Record<string, string>;
  networkSandbox: boolean;
  capAdd: Capability[];
  limits: ResourceLimits;
  rules: Rule[];
  services: Service[];
  /** Holds real secrets: it goes to the proxy process and nowhere else. */
  credentials: CredentialSettings[];
  /** Every real secret above, for masking. */
  secrets: string[];
  /** Where the allowlist is, or would be if it existed. */
  allowlistPath: string;
  /** Its text, for --learn to start from. */
  allowlistText: string;
  warnings: Diagnostic[];
}
