/** How the host starts Node for the proxy, beside the permission model's flags. */
export const PROXY_NODE_FLAGS = ['--no-warnings', '--disable-proto=delete', '--disallow-code-generation-from-strings'];
