import { bundle } from './bundler.ts';

await bundle();
