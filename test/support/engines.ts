import { docker, podman, rootlessPodman } from '../../scripts/host/index.ts';

export { docker, IMAGES, nodePath, PATH_WITHOUT_ENGINES, podman, rootlessPodman } from '../../scripts/host/index.ts';

/** For `describe.each(ENGINES)('on $name', (engine) => …)`. */
export const ENGINES = [podman, rootlessPodman, docker];
