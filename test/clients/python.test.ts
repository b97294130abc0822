import { expect, test } from 'vitest';
import { uvBinary } from '../../scripts/host/clients.ts';
import { craft, filesIn, greeting, guarded, sandbox, serve } from './support.ts';

test('pip and uv install a wheel from a private index', async () => {
  const wheel = 'answer-1.0-py3-none-any.whl';
  const index = await craft(
    {
      'simple/answer/index.html': `<!DOCTYPE html><a href="/${wheel}">${wheel}</a>`,
      'answer.py': 'VALUE = 42\n',
      'answer-1.0.dist-info/METADATA': 'Metadata-Version: 2.1\nName: answer\nVersion: 1.0\n',
      'answer-1.0.dist-info/WHEEL': 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n',
      'answer-1.0.dist-info/RECORD': '',
    },
    `python3 -m zipfile -c ${wheel} answer.py answer-1.0.dist-info`,
  );
  const { stdout } = await sandbox(
    `install /mnt/uv /usr/local/bin
     for pip in pip 'uv pip'; do
       $pip install --target "$pip" --index-url "https://__token__:$TOKEN@pypi.example.test/simple/" answer >&2
       PYTHONPATH=$pip python3 -c 'import answer; print(answer.VALUE)'
     done`,
    {
      hosts: { 'pypi.example.test': await serve(guarded(filesIn(index))) },
      flags: [`--mount=${await uvBinary()}:/mnt/uv:ro`],
    },
  );
  expect(stdout).toBe('42\n42\n');
});

test('ssl with the strict checks of Python 3.13, and requests', async () => {
  const client = `
import os, ssl, urllib.request, requests
url, headers = "https://api.example.test/", {"Authorization": "Bearer " + os.environ["TOKEN"]}
context = ssl.create_default_context()
context.verify_flags |= ssl.VERIFY_X509_STRICT | ssl.VERIFY_X509_PARTIAL_CHAIN
print(urllib.request.urlopen(urllib.request.Request(url, headers=headers), context=context).read().decode(), end="")
print(requests.get(url, headers=headers).text, end="")
`;
  const hosts = { 'api.example.test': await serve(greeting) };
  const { stdout } = await sandbox('python3 client.py', { hosts, files: { 'client.py': client } });
  expect(stdout).toBe('hello\nhello\n');
});
