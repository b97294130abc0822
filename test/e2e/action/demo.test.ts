import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { tryExec } from '../../../scripts/host/machine.ts';

test('the demo runs, and its four claims hold', async () => {
  const cwd = fileURLToPath(new URL('../../..', import.meta.url));
  const { code, stdout, stderr } = await tryExec('npm', ['run', '--silent', 'demo'], { cwd });
  expect([code, stdout.match(/^ok /gm)?.length], stdout + stderr).toEqual([0, 4]);
});
