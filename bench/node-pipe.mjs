// The most that any proxy in Node could do: TLS on both sides, and bytes piped between them with no HTTP parsed.
import { readFileSync } from 'node:fs';
import { setDefaultHighWaterMark } from 'node:stream';
import { connect, createServer } from 'node:tls';

const [port, originPort, serverFile, caFile] = process.argv.slice(2);
const [pem, ca] = [readFileSync(serverFile), readFileSync(caFile)];

setDefaultHighWaterMark(false, 256 * 1024);
createServer({ key: pem, cert: pem, noDelay: true }, (client) => {
  const origin = connect({ host: '127.0.0.1', port: Number(originPort), ca }).setNoDelay();
  client.on('error', () => origin.destroy()).pipe(origin);
  origin.on('error', () => client.destroy()).pipe(client);
}).listen(Number(port), '127.0.0.1');
