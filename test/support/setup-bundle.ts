export { bundle as setup } from '../../scripts/bundler.ts';
