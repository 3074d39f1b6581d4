import { z } from 'zod';
import { targetSchema } from './schema.js';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** A key of the target file. */
export interface Setting {
  path: string[];
  schema: JsonSchema;
  isRequired: boolean;
}

/** The JSON Schema of a target file as it is written. */
export function targetJsonSchema(): JsonSchema {
  return {
    title: 'mcptt-conformance target file',
    ...z.toJSONSchema(targetSchema, { io: 'input', target: 'draft-7' }),
  };
}

/** Every key, each mapping before the keys in it. */
export function settingsIn(parent = targetJsonSchema(), above: string[] = []): Setting[] {
  return Object.entries(parent.properties ?? {}).flatMap(([key, schema]) => {
    if (typeof schema === 'boolean' || key === '$schema') return [];
    const path = [...above, key];
    return [{ path, schema, isRequired: parent.required?.includes(key) ?? false }, ...settingsIn(schema, path)];
  });
}

export function choicesOf({ enum: choices, items }: JsonSchema): unknown[] | undefined {
  return choices ?? (typeof items === 'object' && !Array.isArray(items) ? items.enum : undefined);
}
