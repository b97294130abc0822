// Which commands run a pull request's files, and which only handle them.
import { describe, expect, test } from 'vitest';
import { findingsOf, workflow } from './support.ts';

const step = (script) => (typeof script === 'string' ? { run: script } : script);

async function verdict(path, ...later) {
  const checkout = { uses: 'actions/checkout@v4', with: { ref: '${{ github.event.pull_request.head.sha }}', path } };
  const steps = [{ uses: 'actions/checkout@v4' }, checkout, ...later.map(step)].map(
    (one) => `- ${JSON.stringify(one)}`,
  );
  const findings = await findingsOf('pwn-request', workflow('pull_request_target', steps.join('\n')));
  return findings.map(({ severity, confidence }) => `${severity} ${confidence}`).join() || 'none';
}

describe('in a folder of its own', () => {
  test.each([
    ['cd theirs && make all'],
    ['./theirs/build.sh'],
    ['bash -eu theirs/ci/run.sh'],
    ['source "$GITHUB_WORKSPACE/theirs/env.sh"'],
    ['pip install -e theirs/'],
    ['pip install theirs/'],
    ['python -m pip install -r theirs/requirements.txt'],
    ['npm install --prefix theirs'],
    ['yarn --cwd=theirs build'],
    ['go test ./theirs/...'],
    ['make -C theirs'],
    ['cargo build --manifest-path theirs/Cargo.toml'],
    ['docker build -t preview theirs'],
    ['sudo -E env CI=1 timeout 5m theirs/x'],
    ['(cd theirs; npm ci)'],
    ['pushd theirs/web\nnpm ci\npopd'],
    ['HEAD="$GITHUB_WORKSPACE/theirs"\npip install "$HEAD"'],
    ['export A=theirs\nB="${A}/tools"\ncd "$B"\n./gen'],
    ['DIR=$(realpath theirs)\nnode "$DIR/index.js"'],
    ['cd "${{ github.workspace }}/theirs" && pytest'],
    ['for d in theirs/*; do make -C "$d"; done'],
    ['version=$(node theirs/version.js)'],
    ['bash -c "cd theirs && make"'],
    ['cat theirs/setup.sh | bash'],
    ['eval "$(cat theirs/vars)"'],
    ['echo "SRC=$PWD/theirs" >> "$GITHUB_ENV"', 'cd "$SRC" && tox'],
    ['cp theirs/package.json .', 'npm install'],
    ['cp -r theirs/* .', 'make'],
    ['rsync -a theirs/tools/ tools', 'tools/lint'],
    [{ run: 'npm ci', 'working-directory': 'theirs' }],
    [{ run: 'cd "$SRC"; make', env: { SRC: './theirs' } }],
    [{ run: '& .\\theirs\\build.ps1', shell: 'pwsh' }],
    [{ uses: './theirs/.github/actions/build' }],
    [{ uses: 'docker/build-push-action@v6', with: { context: 'theirs' } }],
    [{ uses: 'actions/github-script@v7', with: { script: "require('./theirs/report.js')()" } }],
  ])('runs it: %j %j', async (...later) => {
    expect(await verdict('theirs', ...later)).toBe('critical confirmed');
  });

  test.each([
    ['rm -rf texts\ncp -r theirs/texts ./', 'bin/make-site'],
    ['mv theirs/README.md docs/', 'npm run docs'],
    ['rsync -a theirs/content ./site', 'make site'],
    ['python compare.py "$GITHUB_WORKSPACE" theirs'],
    ['HEAD=theirs\nuv run compare.py "$HEAD"'],
    ['npm run lint -- theirs/docs'],
    ['(cd theirs; git log -1)\nmake'],
    ['pushd theirs\npopd\nmake'],
    ['theirs-tool/run'],
    ['echo "cd theirs && make"\n# ./theirs/build.sh\nmake'],
    ['cat > notes <<EOF\ncd theirs\nEOF\nmake'],
    [{ uses: './.github/actions/build' }, 'make'],
  ])('only has it near: %j %j', async (...later) => {
    expect(await verdict('theirs', ...later)).toBe('high pattern-only');
  });
});

describe('in the workspace', () => {
  test.each([
    ['critical confirmed', 'npm ci'],
    ['critical confirmed', './gradlew check'],
    ['critical confirmed', 'python -m flake8'],
    ['critical confirmed', 'pip install .[test]'],
    ['critical confirmed', 'docker compose up'],
    ['critical confirmed', { uses: './.github/actions/setup' }],
    ['critical confirmed', { uses: 'ruby/setup-ruby@v1', with: { 'bundler-cache': true } }],
    ['critical confirmed', { parallel: [{ run: 'date' }, { run: 'make' }] }],
    ['critical likely', 'npm ci --ignore-scripts'],
    ['critical likely', 'some-linter --all'],
    ['critical likely', { run: 'import yaml', shell: 'python' }],
    ['high pattern-only', 'grep -r TODO src'],
    ['high pattern-only', 'pip install requests && npm install -g some-cli'],
    ['high pattern-only', { uses: 'acme/size-report@v1' }],
    ['medium pattern-only', "git diff --stat origin/main | awk '{ print $1 }'"],
    ['medium pattern-only', { uses: '$/.github/actions/setup' }],
    ['medium pattern-only', { run: 'make', if: 'false' }],
    ['none', { uses: 'acme/Cofferdam@v1', with: { command: 'make' } }],
    ['none', 'cofferdam run -- make'],
  ])('%s: %j', async (expected, later) => {
    expect(await verdict('.', later)).toBe(expected);
  });

  test('a later checkout of the base takes the code away', async () => {
    expect(await verdict('.', { uses: 'actions/checkout@v4' }, 'make')).toBe('medium pattern-only');
  });
});
