import { setUpClients } from '../../scripts/host/clients.ts';
import { becomeRoot, docker, installNode, podman, rootlessPodman, setUpEngine } from '../../scripts/host/index.ts';

const IMAGES = ['nonRoot', 'busybox'];

export async function setup(project) {
  becomeRoot();
  // Rootful podman goes first, as it is the one that fetches the base image for all.
  await Promise.all([installNode(24), installNode(20), setUpEngine(podman, IMAGES)]);
  if (project.name === 'clients') return setUpClients();
  await setUpEngine(rootlessPodman, IMAGES);
  return setUpEngine(docker, IMAGES);
}
