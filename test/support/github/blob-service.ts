import { randomUUID } from 'node:crypto';
import type { Exchange } from './http.ts';

export interface Blob {
  bytes: Buffer;
}

/** Azure's block blobs, as far as the cache and artifact clients use them. */
export class BlobService {
  private readonly blobs = new Map<string, Blob>();
  private readonly blocks = new Map<string, Buffer>();

  signedUrl({ url }: Exchange, blob: Blob): string {
    const path = `/account/container/${randomUUID()}`;
    this.blobs.set(path, blob);
    return `${url.origin}${path}?sig=${randomUUID()}`;
  }

  handle({ request, response, url, body }: Exchange): void {
    const blob = this.blobs.get(url.pathname);
    if (!blob) {
      response.writeHead(404).end();
    } else if (request.method === 'GET') {
      response.writeHead(200, { 'content-length': blob.bytes.length }).end(blob.bytes);
    } else {
      const part = url.searchParams.get('comp');
      if (part === 'block') this.blocks.set(`${url.searchParams.get('blockid')}`, body);
      else blob.bytes = part === 'blocklist' ? this.join(body.toString()) : body;
      response.writeHead(201).end();
    }
  }

  private join(blockList: string): Buffer {
    const ids = [...blockList.matchAll(/<Latest>(.*?)<\/Latest>/g)];
    return Buffer.concat(ids.flatMap(([, id = '']) => this.blocks.get(id) ?? []));
  }
}
