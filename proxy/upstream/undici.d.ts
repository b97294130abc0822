// The package's index would bring fetch, WebSocket and its caches into the trusted core. Only the pool is used.
declare module 'undici/lib/dispatcher/pool.js' {
  export { Pool as default } from 'undici';
}
