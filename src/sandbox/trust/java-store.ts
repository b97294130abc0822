// Writes JKS, a key store format that every JDK reads. Only trusted certificates are needed.
import { createHash } from 'node:crypto';

const MAGIC = 0xfeedfeed;
const VERSION = 2;
const TRUSTED_CERTIFICATE = 2;

/** The password of every JDK's own store. It protects nothing, but tools that pass it must find that it fits. */
export const JAVA_STORE_PASSWORD = 'changeit';

/** What a store's closing SHA-1 digest covers before the store's own bytes. */
export const DIGEST_PREFIX = Buffer.concat([
  Buffer.from(JAVA_STORE_PASSWORD, 'utf16le').swap16(),
  Buffer.from('Mighty Aphrodite'),
]);

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function text(ascii: string): Buffer {
  return Buffer.concat([uint32(ascii.length).subarray(2), Buffer.from(ascii)]);
}

export function derOf(pem: string): Buffer {
  return Buffer.from(pem.replace(/-----[^-]+-----/g, ''), 'base64');
}

export function javaEntry(alias: string, pem: string): Buffer {
  const der = derOf(pem);
  const creationDate = Buffer.alloc(8);
  return Buffer.concat([
    uint32(TRUSTED_CERTIFICATE),
    text(alias),
    creationDate,
    text('X.509'),
    uint32(der.length),
    der,
  ]);
}

export function javaStore(entries: Buffer[]): Buffer {
  const body = Buffer.concat([uint32(MAGIC), uint32(VERSION), uint32(entries.length), ...entries]);
  return Buffer.concat([body, createHash('sha1').update(DIGEST_PREFIX).update(body).digest()]);
}
