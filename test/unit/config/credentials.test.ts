import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { inspect, load, refusal } from './support.ts';

const pem = (type, options) => generateKeyPairSync(type, options).privateKey.export({ type: 'pkcs8', format: 'pem' });

const env = {
  REAL: 'ghp_CanaryOfTheMaskedSecret0123456789abc',
  KEY_ID: 'AKIACANARYKEYID23456',
  SECRET_KEY: 'Canary/Of+TheSecretAccessKey0123456789ab',
  SESSION: 'CanaryOfTheSessionToken==',
  PEM: pem('rsa', { modulusLength: 2048 }),
  ACTIONS_ID_TOKEN_REQUEST_URL: 'https://oidc.example.test/token?v=1',
  ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'CanaryOfTheOidcToken',
  ACTIONS_RUNTIME_TOKEN: 'CanaryOfTheRuntimeToken',
  INPUT_TOKEN: 'ghs_CanaryOfTheJobToken',
};

const masked =
  'masked_secrets:\n  TOKEN: { value: !env REAL, scopes: API.example.test, headers: [Authorization, "X-*"] }\n';
const aws = (keys) => `signing_credentials:\n  AWS: { type: aws-sigv4, scopes: ["*.example.test"], ${keys} }\n`;
const keys = aws('access_key_id: !env KEY_ID, secret_access_key: !env SECRET_KEY, session_token: !env SESSION');
const role = (more = '') => aws(`role_arn: "arn:aws:iam::123456789012:role/ci", ${more}`);
const app = (more = '') =>
  `github_app_credentials:\n  APP: { app_id: 12, private_key: !env PEM, installation_id: 34, scopes: [a.test], ${more} }\n`;
const all = masked + keys + app();

const credential = async (sandbox, changes = {}) => (await load({ sandbox }, { ...env, ...changes })).credentials[0];

test('the container gets surrogates, and the proxy both values', async () => {
  const config = await load({ sandbox: all }, env);
  const common = { allowForeignCredentials: false, scrubResponses: true };
  expect(config.credentials).toEqual([
    {
      kind: 'masked',
      name: 'TOKEN',
      scopes: ['api.example.test'],
      headers: ['authorization', 'x-*'],
      value: { real: env.REAL, surrogate: config.env.TOKEN },
      ...common,
    },
    {
      kind: 'aws',
      name: 'AWS',
      scopes: ['*.example.test'],
      real: { accessKeyId: env.KEY_ID, secretAccessKey: env.SECRET_KEY, sessionToken: env.SESSION },
      surrogate: {
        accessKeyId: config.env.KEY_ID,
        secretAccessKey: config.env.SECRET_KEY,
        sessionToken: config.env.SESSION,
      },
      unsafeAllowMinting: false,
      ...common,
    },
    {
      kind: 'github-app',
      name: 'APP',
      scopes: ['a.test'],
      appId: '12',
      installationId: '34',
      privateKey: env.PEM.trim(),
      apiUrl: 'https://api.github.com',
      surrogate: config.env.APP,
      ...common,
    },
  ]);
  expect(Object.keys(config.env)).toEqual(['TOKEN', 'KEY_ID', 'SECRET_KEY', 'SESSION', 'APP']);
  expect(config.env).toMatchObject({
    TOKEN: expect.stringMatching(/^ghp_\w{36}$/),
    APP: expect.stringMatching(/^ghs_\w{36}$/),
  });
  expect(JSON.stringify(config.env)).not.toMatch(/canary/i);
  expect(config.secrets).toEqual([env.REAL, env.KEY_ID, env.SECRET_KEY, env.SESSION, env.PEM.trim()]);
  expect((await load({ sandbox: all }, env)).env.TOKEN).not.toBe(config.env.TOKEN);
});

test('the switches are passed on', async () => {
  expect(
    await credential(role('allow_foreign_credentials: yes, scrub_responses: no, unsafe_allow_minting: true')),
  ).toMatchObject({
    allowForeignCredentials: true,
    scrubResponses: false,
    unsafeAllowMinting: true,
  });
});

describe('values', () => {
  test.each(['\n', '\r\n'])('a pasted %j is trimmed', async (end) => {
    expect((await credential(masked, { REAL: env.REAL + end })).value.real).toBe(env.REAL);
  });

  test.each([
    ['REAL', masked],
    ['SECRET_KEY', keys],
    ['PEM', app()],
    ['ROLE', aws('role_arn: !env ROLE')],
  ])('an empty %s leaves its credential out, with a warning', async (name, sandbox) => {
    const config = await load({ sandbox }, { ...env, ACTIONS_ID_TOKEN_REQUEST_URL: undefined, [name]: '' });
    expect(config).toMatchObject({
      credentials: [],
      warnings: [{ line: 2, message: expect.stringContaining(`$${name} is empty`) }],
    });
    expect(config.env).toEqual({});
  });

  test('an empty session token leaves the keys in', async () => {
    const config = await load({ sandbox: keys }, { ...env, SESSION: '' });
    expect(Object.keys(config.env)).toEqual(['KEY_ID', 'SECRET_KEY']);
    expect(config.credentials[0].real).not.toHaveProperty('sessionToken');
  });

  test.each([
    ['REAL', 'Canary1', 'too short to mask'],
    ['REAL', 'Canary--------', 'too short to mask'],
    ['REAL', 'Canary first\nX-Injected: line', 'cannot go in a header'],
    ['REAL', 'Canary with ümlaut', 'cannot go in a header'],
    ['SECRET_KEY', 'Canary', 'too short to mask'],
    ['PEM', 'Canary, and no key', 'not an RSA private key'],
    ['PEM', pem('ec', { namedCurve: 'P-256' }), 'not an RSA private key'],
    ['REAL', undefined, 'The variable REAL is not set'],
  ])('%s %#: refused without being shown', async (name, value, expected) => {
    const message = await refusal({ sandbox: all }, { ...env, [name]: value });
    expect(message).toContain(expected);
    expect(message).not.toMatch(/Canary|PRIVATE KEY/);
  });

  test.each([
    ['as a host', 'masked_secrets: { T: { value: a, scopes: !env SECRET_KEY, headers: a } }'],
    ['as the whole entry', 'masked_secrets: { T: CanaryWrittenOut }'],
    ['with no colon', 'masked_secrets: { T: { value CanaryWrittenOut } }'],
    ['in broken YAML', 'masked_secrets:\n  T:\n    value: |CanaryWrittenOut\n'],
    ['as a key', `${masked}${env.REAL}: x`],
    ["in a URL's password", 'masked_secrets: { T: { value: a, scopes: "https://u:Canary@a.test/", headers: a } }'],
  ])('a secret %s stays out of the error', async (_, sandbox) => {
    expect(await refusal({ sandbox }, env)).not.toMatch(/canary/i);
  });

  test.each(['${{ secrets.API_TOKEN }}', '$API_TOKEN_NAME', '!env API_TOKEN'])(
    '%s is not taken for the secret',
    async (text) => {
      expect(await refusal({ sandbox: masked.replace('!env REAL', () => `"${text}"`) }, env)).toContain(
        'nothing is expanded',
      );
    },
  );

  test('a secret that is written in the file gives a warning', async () => {
    const { warnings } = await load({ sandbox: masked.replace('!env REAL', env.REAL) });
    expect(warnings).toMatchObject([
      { message: expect.stringContaining('masked_secrets.TOKEN.value is written in the file') },
    ]);
  });
});

describe('no real secret gets in by another way', () => {
  test.each([
    ['pass_env: [REAL]', 'would give the command $REAL, the real secret of masked_secrets.TOKEN'],
    ['env: { COPY: !env REAL }', 'would give the command $REAL'],
    ['pass_env: [SECRET_KEY]', 'the real secret of signing_credentials.AWS'],
    ['env: { COPY: !env PEM }', 'the real secret of github_app_credentials.APP'],
    ['pass_env: [ACTIONS_RUNTIME_TOKEN]', "the runner's own $ACTIONS_RUNTIME_TOKEN"],
    ['env: { COPY: !env INPUT_TOKEN }', "the runner's own $INPUT_TOKEN"],
    ['env: { TOKEN: x }', 'sets TOKEN, which holds the surrogate of masked_secrets.TOKEN'],
    ['pass_env: [APP]', 'sets APP, which holds the surrogate'],
    ['network_sandbox: false', 'needs the proxy'],
  ])('%s is refused, also with no variable set', async (line, expected) => {
    expect(await refusal({ sandbox: all + line }, env)).toContain(expected);
    expect((await inspect({ sandbox: all + line })).errors.join()).toContain(expected);
  });

  const base64 = (text) => Buffer.from(text).toString('base64');

  test.each([
    ['the same value', env.REAL, 'masked_secrets.TOKEN.value'],
    [
      'a URL with it',
      `https://x:${encodeURIComponent(env.SECRET_KEY)}@a.test/`,
      'signing_credentials.AWS.secret_access_key',
    ],
    ...['a:', 'ab:', 'abc:'].map((user) => [
      `Basic auth for ${user}`,
      base64(user + env.REAL),
      'masked_secrets.TOKEN.value',
    ]),
    ['a key on one line', env.PEM.replaceAll('\n', ' '), 'github_app_credentials.APP.private_key'],
    ["the job's token", env.INPUT_TOKEN, '$INPUT_TOKEN'],
    ['the OIDC token', env.ACTIONS_ID_TOKEN_REQUEST_TOKEN, '$ACTIONS_ID_TOKEN_REQUEST_TOKEN'],
  ])('another variable that holds %s is refused', async (_, value, owner) => {
    for (const line of ['pass_env: [OTHER]', 'env: { COPY: !env OTHER }']) {
      const message = await refusal({ sandbox: all + line }, { ...env, OTHER: value });
      expect(message).toContain(`would give the command the value of ${owner}.`);
      expect(message).not.toContain('Canary');
    }
  });

  test('a near miss passes: another key, and a masked copy of the job token', async () => {
    const sandbox = `${masked.replace('REAL', 'INPUT_TOKEN')}${app()}pass_env: [OTHER]`;
    const other = pem('rsa', { modulusLength: 2048 });
    expect((await load({ sandbox }, { ...env, OTHER: other })).env.OTHER).toBe(other);
  });

  test('two credentials cannot share a variable or a name', async () => {
    expect(await refusal({ sandbox: masked.replace('TOKEN', 'APP') + app() }, env)).toContain('sets APP, which holds');
    expect(await refusal({ sandbox: masked.replace('TOKEN', 'AWS') + keys }, env)).toContain('the name of another');
  });
});

describe('role_arn', () => {
  test('takes the OIDC endpoint from the runner, and the standard variables', async () => {
    const config = await load({ sandbox: role() }, { ...env, GITHUB_RUN_ID: '77' });
    expect(config.credentials[0].real).toEqual({
      roleArn: 'arn:aws:iam::123456789012:role/ci',
      sessionName: 'cofferdam-77',
      durationSeconds: 3600,
      audience: 'sts.amazonaws.com',
      stsUrl: 'https://sts.amazonaws.com',
      oidcUrl: env.ACTIONS_ID_TOKEN_REQUEST_URL,
      oidcToken: env.ACTIONS_ID_TOKEN_REQUEST_TOKEN,
    });
    expect(Object.keys(config.env)).toEqual(['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN']);
    expect(config.secrets).toEqual([env.ACTIONS_ID_TOKEN_REQUEST_TOKEN]);
  });

  test.each([
    [role('region: eu-west-1'), { stsUrl: 'https://sts.eu-west-1.amazonaws.com' }],
    [
      role().replace('arn:aws', 'arn:aws-cn'),
      { stsUrl: 'https://sts.cn-north-1.amazonaws.com.cn', audience: 'sts.amazonaws.com.cn' },
    ],
    [
      role('sts_url: "https://sts.example.test:8443/", audience: a, duration_seconds: 900, session_name: ci'),
      { stsUrl: 'https://sts.example.test:8443', audience: 'a', durationSeconds: 900, sessionName: 'ci' },
    ],
  ])('options %#', async (sandbox, real) => {
    expect((await credential(sandbox)).real).toMatchObject(real);
  });

  test('names the permission when there is no OIDC token, and check does not need one', async () => {
    expect(await refusal({ sandbox: role() })).toContain('id-token: write');
    expect((await inspect({ sandbox: role() })).errors).toEqual([]);
  });
});

describe('a GitHub App', () => {
  test("uses the runner's API unless base_url names one", async () => {
    const runner = { GITHUB_API_URL: 'https://ghe.example.test/api/v3' };
    expect((await credential(app(), runner)).apiUrl).toBe(runner.GITHUB_API_URL);
    expect((await credential(app('base_url: "https://b.test/api/"'), runner)).apiUrl).toBe('https://b.test/api');
  });

  test('takes a key with \\n spelt out, and its restrictions', async () => {
    const sandbox = app('permissions: { contents: read }, repositories: one');
    expect(await credential(sandbox, { PEM: env.PEM.replaceAll('\n', '\\n') })).toMatchObject({
      privateKey: env.PEM.trim(),
      permissions: { contents: 'read' },
      repositories: ['one'],
    });
  });
});

test.each([
  [masked.replace('API.example.test', '[]'), 'scopes is empty'],
  [masked.replace(/, headers.*\]/, ''), 'headers is missing'],
  [aws('access_key_id: !env KEY_ID'), 'neither a pair of keys nor a role'],
  [role('access_key_id: !env KEY_ID'), 'cannot stand beside role_arn'],
  [keys.replace('type:', 'region: eu-west-1, type:'), 'has no effect without role_arn'],
  [aws('role_arn: ci'), "is not a role's ARN"],
  [role('sts_url: "http://sts.example.test"'), 'is not an https URL'],
  [role('duration_seconds: 60'), 'from 900 to 43200'],
  [app('permissions: {}'), 'permissions is empty'],
  [app('permissions: '), 'permissions is empty'],
  [app('repositories: []'), 'repositories is empty'],
  [app('repositories: [owner/name]'), 'without its owner'],
])('error %#: %s', async (sandbox, expected) => {
  expect(await refusal({ sandbox }, env)).toContain(expected);
});
