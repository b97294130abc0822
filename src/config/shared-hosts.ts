// Hosts on which anyone can get a place of their own. A rule for all of one lets the command talk to an attacker.
import { compilePattern } from '../../proxy/pattern.ts';

/** With the number of leading path segments that name one owner. */
const SHARED_BY_PATH: [string, number][] = [
  ['github.com', 1],
  ['api.github.com', 2],
  ['uploads.github.com', 2],
  ['codeload.github.com', 1],
  ['raw.githubusercontent.com', 1],
  ['gist.githubusercontent.com', 1],
  ['gitlab.com', 1],
  ['bitbucket.org', 1],
  ['huggingface.co', 1],
  ['storage.googleapis.com', 1],
  ['s3.amazonaws.com', 1],
  ['s3.*.amazonaws.com', 1],
];

/** Anyone can have a subdomain of these, and read its access log. */
export const SHARED_DOMAINS = [
  'amazonaws.com',
  's3.amazonaws.com',
  'cloudfront.net',
  'on.aws',
  'storage.googleapis.com',
  'appspot.com',
  'run.app',
  'cloudfunctions.net',
  'web.app',
  'blob.core.windows.net',
  'azurewebsites.net',
  'workers.dev',
  'pages.dev',
  'r2.cloudflarestorage.com',
  'herokuapp.com',
  'vercel.app',
  'netlify.app',
  'fly.dev',
  'ngrok.io',
  'ngrok-free.app',
];

/** How many path segments it takes to name one owner on this host: 0 where it has only one. */
export function ownerDepth(host: string): number {
  return SHARED_BY_PATH.find(([pattern]) => compilePattern(pattern)(host))?.[1] ?? 0;
}
