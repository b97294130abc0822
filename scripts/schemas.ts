// Writes schemas/ from the zod schemas, for editors.
import { mkdir, writeFile } from 'node:fs/promises';
import * as z from 'zod/mini';
import { allowlistSchema } from '../src/config/schema/allowlist.ts';
import { sandboxSchema } from '../src/config/schema/sandbox.ts';

type Json = z.core.JSONSchema.BaseSchema;

function orNull(schema: Json): Json {
  if (schema.anyOf) return { ...schema, anyOf: [...schema.anyOf, { type: 'null' }] };
  return { ...schema, type: [...new Set([schema.type ?? [], 'null'].flat())] } as Json;
}

/** Adds what the loader lets pass before zod sees it: one item in place of a list, and keys that are left empty. */
function asPeopleWriteIt(schema: Json): Json {
  const { items, properties, additionalProperties, propertyNames: _, description, ...rest } = schema;
  const result: Json = { description, ...rest };
  if (items) {
    const item = asPeopleWriteIt(items as Json);
    return { description, anyOf: [{ type: 'array', items: item }, item] };
  }
  if (properties) {
    const entries = Object.entries(properties).map(([key, property]) => {
      const written = asPeopleWriteIt(property as Json);
      return [key, schema.required?.includes(key) ? written : orNull(written)];
    });
    return { ...result, properties: Object.fromEntries(entries), additionalProperties: false };
  }
  if (additionalProperties) result.additionalProperties = asPeopleWriteIt(additionalProperties as Json);
  return result;
}

const folder = new URL('../schemas/', import.meta.url);
await mkdir(folder, { recursive: true });
for (const [name, schema] of Object.entries({ sandbox: sandboxSchema, 'network-allowlist': allowlistSchema })) {
  const { $schema, ...generated } = z.toJSONSchema(schema, { target: 'draft-7', unrepresentable: 'any' });
  const json = { $schema, title: `Cofferdam ${name}.yaml`, ...orNull(asPeopleWriteIt(generated)) };
  await writeFile(new URL(`${name}.schema.json`, folder), `${JSON.stringify(json, null, 2)}\n`);
}
