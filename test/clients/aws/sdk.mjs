import { ok } from 'node:assert';
import { createReadStream, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { GetObjectCommand, PutObjectCommand, S3 } from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import '@smithy/signature-v4a';

async function main() {
  const s3 = new S3();
  const Bucket = 'bucket';
  const Key = 'sdk/grüße aus 日本+1.txt';

  await fetch(await getSignedUrl(s3, new PutObjectCommand({ Bucket, Key })), { method: 'PUT', body: 'small text' });
  const Body = Readable.from([Buffer.from('small text')]);
  await s3.putObject({ Bucket, Key: 'sdk/trailer', Body, ContentLength: 10 });
  await new Upload({ client: s3, params: { Bucket, Key: 'sdk/large', Body: createReadStream('large') } }).done();
  const copy = await s3.getObject({ Bucket, Key: 'sdk/large' });
  ok(readFileSync('large').equals(await copy.Body.transformToByteArray()));
  // A multi-region access point takes SigV4A.
  await s3.putObject({ Bucket: 'arn:aws:s3::123456789012:accesspoint/everywhere.mrap', Key, Body: 'small text' });

  console.log('get:', await (await s3.getObject({ Bucket, Key })).Body.transformToString());
  const { Contents } = await s3.listObjectsV2({ Bucket, Prefix: 'sdk/grüße a' });
  console.log('list:', ...Contents.map((entry) => entry.Key));
  const presigned = await fetch(await getSignedUrl(s3, new GetObjectCommand({ Bucket, Key })));
  console.log('presigned:', await presigned.text());
}

main();
