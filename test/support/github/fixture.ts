import { onTestFinished } from 'vitest';
import { GitHub } from './github.ts';

/** A stand-in for this test alone, with one commit on main. */
export async function githubWith(files = { 'README.md': 'hello\n' }) {
  const github = await GitHub.start();
  onTestFinished(() => github.close());
  github.repository.commit('main', files);
  return github;
}
