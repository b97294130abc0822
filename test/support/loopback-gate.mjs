// Stands where the container's gate would, with no container: hands the proxy loopback sockets on free ports, and
// prints which port stands for which.
import childProcess from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer, Socket } from 'node:net';

const channel = new Socket().pause();
await once(channel.connect(process.argv[2]), 'connect');
childProcess._forkChild(channel._handle.fd, 'json');

const ports = {};
process.on('message', async (order) => {
  if (order.type === 'open') return process.stdout.write(JSON.stringify(ports), () => process.exit(0));
  for (const [index, { protocol, address, port }] of order.listeners.entries()) {
    const socket =
      protocol === 'udp' ? createSocket('udp4').bind(0, '127.0.0.1') : createServer().listen(0, '127.0.0.1');
    await once(socket, 'listening');
    ports[`${protocol}/${address}:${port}`] = socket.address().port;
    await new Promise((resolve) => process.send({ index }, socket, resolve));
  }
});
