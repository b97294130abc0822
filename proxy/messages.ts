// What crosses the proxy's process boundary. The host writes Commands to its stdin and reads ProxyEvents from its
// stdout, one JSON value a line. Closing stdin stops it.

export interface GraphqlRule {
  /** Patterns for top-level field names. An empty list allows no operation of that type. */
  queries: string[];
  mutations: string[];
  subscriptions: string[];
}

export interface Rule {
  /** A lower-case pattern, with `:port` where it opens a port other than 80 (HTTP) and 443 (HTTPS). */
  host: string;
  /** A pattern for the decoded path. Empty allows every path. */
  path: string;
  /** Upper case. Empty allows every method. */
  methods: string[];
  /** Lets any query through. A path that is empty or ends in `*` does so without it. */
  allowQuery?: true;
  graphql?: GraphqlRule;
  /** Where the rule was written, as `file:line`, for people. */
  origin: string;
}

export interface Swap {
  real: string;
  surrogate: string;
}

interface CredentialBase {
  name: string;
  /** Lower-case host patterns. One with no `:port` covers every port that the allowlist opens on that host. */
  scopes: string[];
  allowForeignCredentials: boolean;
  scrubResponses: boolean;
}

export interface MaskedSecretSettings extends CredentialBase {
  kind: 'masked';
  value: Swap;
  /** Lower-case header name patterns. */
  headers: string[];
}

export interface AwsKeys {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
}

export interface AwsRole {
  roleArn: string;
  sessionName: string;
  durationSeconds: number;
  audience: string;
  stsUrl: string;
  /** The runner's OIDC endpoint and the token that it demands. */
  oidcUrl: string;
  oidcToken: string;
}

export interface AwsSettings extends CredentialBase {
  kind: 'aws';
  surrogate: AwsKeys;
  real: AwsKeys | AwsRole;
  unsafeAllowMinting: boolean;
}

export interface GithubAppSettings extends CredentialBase {
  kind: 'github-app';
  surrogate: string;
  appId: string;
  installationId: string;
  /** PEM. */
  privateKey: string;
  apiUrl: string;
  permissions?: Record<string, string>;
  repositories?: string[];
}

export type CredentialSettings = MaskedSecretSettings | AwsSettings | GithubAppSettings;

export interface Endpoint {
  host: string;
  port: number;
}

/** Inside the container, `name:port` and `localhost:port` lead to `to`. */
export interface Service {
  name: string;
  port: number;
  to: Endpoint;
}

/** As curl's --connect-to: a part that is left out matches anything (`from`) or stays as it was (`to`). */
export interface ConnectTo {
  from: Partial<Endpoint>;
  to: Partial<Endpoint>;
}

export interface UpstreamSettings {
  connectTo: ConnectTo[];
  /** PEM roots that are trusted beside Node's own. */
  extraCa: string[];
  /** The runner's HTTP_PROXY, HTTPS_PROXY and NO_PROXY. */
  httpProxy?: string;
  httpsProxy?: string;
  noProxy?: string;
}

export interface ProxySettings {
  /** The Unix socket on which the proxy waits for the gate. */
  socketPath: string;
  rules: Rule[];
  credentials: CredentialSettings[];
  services: Service[];
  upstream: UpstreamSettings;
  /** Let unlisted requests through, without credentials. */
  learn: boolean;
}

export type Command =
  | { type: 'start'; settings: ProxySettings }
  /** The container is ready for the command: the gate may exit once it has handed its sockets over. */
  | { type: 'open' };

// Every string in a network event may have been chosen by the container. Each is printable ASCII and bounded
// in length, but must still be escaped for wherever it is shown. Targets and messages are scrubbed of real secrets.

export interface DnsEvent {
  type: 'dns';
  recordType: string;
  name: string;
  /** Left out for an empty answer. */
  answer?: string;
}

/** One for each request, when it is over. */
export interface RequestEvent {
  type: 'request';
  verdict: 'allowed' | 'blocked' | 'error';
  method: string;
  scheme: 'http' | 'https';
  /** A valid host name, or empty where the request named none. */
  host: string;
  port: number;
  /** Path and query as the container sent them. */
  target: string;
  /** What the client was told; 0 if it left before any answer. */
  status: number;
  /** For `blocked` and `error`. Only `blocked_by_network_allowlist` can be mended by a new URL rule. */
  code?: string;
  message?: string;
  /** Names of the credentials that went upstream. */
  credentials?: string[];
  /** Names of the headers that held someone else's credential and were removed. */
  dropped?: string[];
  /** How many times a real secret was replaced in the reply. */
  scrubbed?: number;
  /** For a blocked request: the URL, without its query, whose reply redirected here. */
  redirectedFrom?: string;
  /** No rule allows it; it passed because the run is learning. */
  unlisted?: true;
}

/** One for each connection to a service, when it opens or fails to. */
export interface ServiceEvent {
  type: 'service';
  name: string;
  port: number;
  to: string;
  error?: string;
}

/** A connection that ended before it carried a request: an untrusted CA, bytes that are not HTTP, a limit. */
export interface ConnectionEvent {
  type: 'connection';
  /** The TLS server name, or empty. */
  host: string;
  port: number;
  message: string;
}

export type NetworkEvent = DnsEvent | RequestEvent | ServiceEvent | ConnectionEvent;

export type ProxyEvent =
  | NetworkEvent
  /** The CA exists and the Unix socket is listening. */
  | { type: 'ready'; caPem: string }
  /** The proxy holds the container's sockets, and the Unix socket is gone. */
  | { type: 'attached' }
  | { type: 'warning'; message: string }
  /** The last event before the process exits with a failure. */
  | { type: 'fatal'; message: string };

export interface Listener {
  protocol: 'tcp' | 'udp';
  address: string;
  port: number;
}

/** From the proxy to the gate, which answers `bind` with one `{ index }` for each listener, carrying its socket. */
export type GateOrder = { type: 'bind'; listeners: Listener[] } | { type: 'open' };
