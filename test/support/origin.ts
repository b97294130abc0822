import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';
import { testCertificates } from './certificates.ts';

/** Answers with the request as JSON: method, url, httpVersion, headers, rawHeaders, body, trailers. */
export async function echo(request, response) {
  const body = await buffer(request).catch(() => undefined);
  if (!body) return;
  const { method, url, httpVersion, headers, rawHeaders, trailers } = request;
  response.setHeader('content-type', 'application/json');
  response.end(JSON.stringify({ method, url, httpVersion, headers, rawHeaders, body: body.toString(), trailers }));
}

/** Listens on loopback and returns { port, sockets, close }. `close` also ends the open connections. */
export async function listen(server) {
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  return { port: server.address().port, sockets, close };
}

/**
 * A web server on loopback. `protocol` is https (HTTP/1.1 only), h2 (HTTP/2 only), both, http or h2c.
 * `requests` holds each request that arrived, and `sockets` each connection.
 */
export async function startOrigin(handler = echo, { protocol = 'https', certificates = undefined } = {}) {
  const tls = () => {
    const { cert, key } = certificates ?? testCertificates();
    return { cert, key };
  };
  const server = {
    http: () => http.createServer({ maxHeaderSize: 1 << 20 }),
    https: () => https.createServer({ ...tls(), maxHeaderSize: 1 << 20 }),
    h2: () => http2.createSecureServer(tls()),
    both: () => http2.createSecureServer({ ...tls(), allowHTTP1: true }),
    h2c: () => http2.createServer(),
  }[protocol]();
  const requests = [];
  server.on('request', (request, response) => {
    requests.push(request);
    handler(request, response);
  });
  return { server, requests, ...(await listen(server)) };
}
