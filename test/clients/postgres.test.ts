import { createServer } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CLIENTS_IMAGE } from '../../scripts/host/clients.ts';
import { podman } from '../support/engines.ts';
import { listen } from '../support/origin.ts';
import { sandbox } from './support.ts';

/** PostgreSQL on the host's loopback, where a job's `services:` would publish it. */
async function startPostgres() {
  const { port, close } = await listen(createServer());
  close();
  const script = `PATH=$PATH:$(echo /usr/lib/postgresql/*/bin); echo swordfish >/tmp/password
    initdb --no-sync --auth=scram-sha-256 --pwfile=/tmp/password /tmp/data
    exec postgres -D /tmp/data -h 127.0.0.1 -p ${port}`;
  const flags = ['--detach', '--rm', '--timeout=600', '--network=host', '--user=postgres'];
  const id = (await podman.cli(['run', ...podman.bareFlags, ...flags, CLIENTS_IMAGE, 'bash', '-ec', script])).trim();
  onTestFinished(() => podman.cli(['rm', '--force', '--time=0', id]));
  await vi.waitFor(() => podman.cli(['exec', id, 'pg_isready', '--host=127.0.0.1', `--port=${port}`]), {
    timeout: 120_000,
    interval: 500,
  });
  return port;
}

test('psql reaches a service by its name and as localhost, and each connection is logged', async () => {
  const services = { postgres: { port: 5432, to: `localhost:${await startPostgres()}` } };
  const { stdout, networkLog } = await sandbox(
    `export PGUSER=postgres PGPASSWORD=swordfish
     seq 100000 | psql -qh postgres -c 'create table numbers (n int)' -c 'copy numbers from stdin'
     psql -Ath localhost -c 'select sum(n) from numbers'`,
    { config: { services } },
  );
  expect(stdout).toBe('5000050000\n');
  expect(networkLog.match(/postgres:5432/g)).toHaveLength(2);
});
