import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { scratchFolder } from '../../support/cli.ts';
import { podman } from '../../support/engines.ts';

const output = (program, args, cwd) => execFileSync(program, args, { cwd, maxBuffer: Number.POSITIVE_INFINITY });

export const sha256 = (data, encoding = 'hex') => createHash('sha256').update(data).digest(encoding);

export function tarball(files) {
  return output('tar', ['-czf', '-', ...Object.keys(files)], scratchFolder(podman, files));
}

/** An installed npm package, as its registry serves it. */
export function npmTarball(folder) {
  return output('tar', ['--use-compress-program=gzip -1', '--transform=s,^\\.,package,', '-cf', '-', '.'], folder);
}

/** Each file in it is executable. */
export function zip(files) {
  const script = `import io, os, sys, zipfile
archive = io.BytesIO()
with zipfile.ZipFile(archive, "w") as z:
    for name in sys.argv[1:]:
        os.chmod(name, 0o755)
        z.write(name)
sys.stdout.buffer.write(archive.getvalue())`;
  return output('python3', ['-c', script, ...Object.keys(files)], scratchFolder(podman, files));
}
