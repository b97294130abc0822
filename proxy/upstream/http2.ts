// HTTP/2 to upstream, on Node's own client, which has the two-way streams and the trailers that gRPC needs.
import { type ClientHttp2Session, connect, constants } from 'node:http2';
import type { Socket } from 'node:net';
import type { ResponseHead, ResponseSink } from '../exchange.ts';
import type { HeaderList } from '../headers.ts';
import { fromHttp2, HTTP2_OPTIONS, toHttp2, tuneSession } from '../http2.ts';
import type { OutboundRequest } from '../request.ts';
import { originForm } from '../target.ts';
import { pump, sendBody } from './streams.ts';

/** The least that RFC 9113 recommends, assumed until the server has said. */
const USUAL_STREAMS = 100;

function headOf(fields: { ':status'?: number }, raw: string[] = []): ResponseHead {
  return { status: Number(fields[':status']), statusText: '', headers: fromHttp2(raw) };
}

export class Http2Connection {
  private readonly session: ClientHttp2Session;
  private streams = 0;

  constructor(socket: Socket) {
    // The URL is only a label: the socket is connected, and each request brings its own authority.
    this.session = connect('http://upstream.invalid', { ...HTTP2_OPTIONS, createConnection: () => socket });
    // Each stream reports the session's failure as its own.
    this.session.on('error', () => undefined).once('connect', tuneSession);
  }

  /** A stream past the server's limit would wait behind others that may never end. */
  get hasRoom(): boolean {
    const { closed, destroyed } = this.session;
    return !closed && !destroyed && this.streams < (this.session.remoteSettings.maxConcurrentStreams ?? USUAL_STREAMS);
  }

  send(request: OutboundRequest, sink: ResponseSink): () => void {
    const { method, target, body } = request;
    const fields = toHttp2(request.headers);
    if (request.expectsContinue) fields.expect = '100-continue';
    const pseudo = {
      ':method': method,
      ':scheme': target.scheme,
      ':authority': target.authority,
      ':path': originForm(target),
    };
    // Aborting resets the stream at once; close() would first mark a cut upload as complete.
    const cancel = new AbortController();
    const stream = this.session.request(
      { ...pseudo, ...fields },
      { endStream: body === null, waitForTrailers: body !== null, signal: cancel.signal },
    );
    this.streams++;
    stream.once('close', () => this.streams--);

    let trailers: HeaderList | undefined;
    let missing: number | undefined;
    stream.on('headers', (head, _flags, raw?: string[]) => sink.interim(headOf(head, raw)));
    stream.on('trailers', (_fields, _flags, raw?: string[]) => {
      trailers = fromHttp2(raw ?? []);
    });
    let answered = false;
    stream.on('response', (head, _flags, raw?: string[]) => {
      answered = true;
      const bodiless = method === 'HEAD' || head[':status'] === 204 || head[':status'] === 304;
      missing = bodiless ? 0 : Number(head['content-length'] ?? 0);
      sink.start(headOf(head, raw));
    });
    stream.on('data', (chunk: Buffer) => {
      missing = (missing ?? 0) - chunk.length;
    });
    // Node ends a stream's body also when the stream was reset or its connection lost.
    pump(stream, sink, () => {
      const whole = answered && !stream.rstCode && (missing ?? 0) <= 0;
      if (whole) sink.end(trailers);
      else
        sink.fail(
          Object.assign(new Error('stream reset'), {
            code: stream.rstCode === constants.NGHTTP2_REFUSED_STREAM ? 'REFUSED_STREAM' : 'ECONNRESET',
          }),
        );
    });

    if (body !== null) {
      let sentTrailers = {};
      stream.once('wantTrailers', () => {
        try {
          stream.sendTrailers(sentTrailers);
        } catch (error) {
          sink.fail(error as Error);
        }
      });
      sendBody(request, stream, sink, (list) => {
        sentTrailers = toHttp2(list);
      });
    }
    return () => cancel.abort();
  }
}
