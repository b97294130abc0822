/** How the host starts Node for the proxy, beside the permission model's flags. */
export const PROXY_NODE_FLAGS = [
  '--no-warnings',
  '--disable-proto=delete',
  '--disallow-code-generation-from-strings',
  // Spent buffers are freed only when this space fills. Left to grow, it takes the process past 250 MB.
  '--max-semi-space-size=4',
];
