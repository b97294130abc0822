import { brokenReference } from './broken-reference.ts';
import { cachePoisoning } from './cache-poisoning.ts';
import { excessivePermissions } from './excessive-permissions.ts';
import { githubEnv } from './github-env.ts';
import { missingSecret } from './missing-secret.ts';
import { oidcExposure } from './oidc-exposure.ts';
import { persistedCredentials } from './persisted-credentials.ts';
import { pwnRequest } from './pwn-request.ts';
import type { Rule } from './rule.ts';
import { sandboxMisuse } from './sandbox-misuse.ts';
import { secretExposure } from './secret-exposure.ts';
import { secretsInherit } from './secrets-inherit.ts';
import { selfHostedRunner } from './self-hosted-runner.ts';
import { templateInjection } from './template-injection.ts';
import { unpinnedUses } from './unpinned-uses.ts';
import { unsandboxedPrCode } from './unsandboxed-pr-code.ts';
import { unsoundCondition } from './unsound-condition.ts';
import { untrustedArtifact } from './untrusted-artifact.ts';

export const RULES: readonly Rule[] = [
  pwnRequest,
  templateInjection,
  githubEnv,
  untrustedArtifact,
  unsandboxedPrCode,
  sandboxMisuse,
  excessivePermissions,
  oidcExposure,
  secretsInherit,
  secretExposure,
  missingSecret,
  persistedCredentials,
  cachePoisoning,
  selfHostedRunner,
  unpinnedUses,
  unsoundCondition,
  brokenReference,
];
