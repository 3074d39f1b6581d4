import { z } from 'zod';
import { parseDuration } from '../../protocol/duration.js';
import type { JsonSchema } from '../target/reference.js';

// The file is read with every scalar as text. The JSON Schema also admits what an editor takes for a number or a boolean.
const scalar = z
  .string()
  .trim()
  .min(1, 'must not be empty')
  .meta({ type: ['string', 'number', 'boolean'] });
const line = scalar.refine((text) => !/\p{Cc}/u.test(text), 'must be one line');
const listOf = <S extends z.ZodType<string, string>>(item: S) =>
  z
    .union([item, z.array(item).min(1)], { error: 'must be a value on one line, or a list of them' })
    .transform((value) => [value].flat() as string[]);
const matching = (pattern: RegExp, fault: string) => scalar.refine((text) => pattern.test(text), fault);

const clause = line.describe('A clause of TS 24.379, such as 6.3.5.2.');
const status = matching(/^[3-6]\d\d$/, 'must be a status from 300 to 699').transform(Number);
const warning = line.describe('The code of a warning, or "none".');
const duration = scalar
  .refine((text) => parseDuration(text) !== undefined, 'must be a duration, such as 500ms, 5s or 2min')
  .transform((text) => parseDuration(text) ?? 0);

const values = z.record(z.string(), listOf(line)).optional();
const onMessage = {
  headers: values.describe('Header fields, each with a value, "present", "absent", "not VALUE" or a list of those.'),
  elements: values.describe('Elements of the mcptt-info body, likewise.'),
};
const condition = z.strictObject({
  ...onMessage,
  profile: values.describe('Settings of the user profile, likewise.'),
  group: values.describe('Settings of the group document, likewise.'),
});

export const changeRequestSchema = z.strictObject({
  $schema: z.string().optional(),
  formatVersion: matching(/^1$/, 'must be 1; a later format needs a later mcptt').describe('Always 1.'),
  title: line,
  reason: z.string().trim().min(1, 'must not be empty').describe('The reason for change.'),
  clauses: listOf(clause).default([]).describe('The clauses affected. Each stands for those below it too.'),
  withdraw: listOf(line)
    .default([])
    .describe('The scenarios that no longer hold: ids, rows of an outline, clauses or tags.'),
  steps: z
    .array(
      z.strictObject({
        clause,
        step: line,
        status: status.optional(),
        warning: warning.optional(),
        unless: condition.optional().describe('Where this holds, the step no longer refuses.'),
      }),
    )
    .default([])
    .describe('Changes to steps that refuse a request.'),
  refusals: z
    .array(
      z.strictObject({
        clause,
        step: line.describe('A name for the new step.'),
        when: condition.optional().describe('Without it, only a module refuses with this step.'),
        status,
        warning: warning.optional(),
      }),
    )
    .default([])
    .describe('New steps that refuse a request.'),
  warnings: z.record(z.string(), line).default({}).describe('New and reworded warning texts, by code.'),
  messages: z
    .array(
      z.strictObject({
        clause,
        message: line.describe('Such as INVITE, re-INVITE, 200 or "200 to PUBLISH".'),
        when: z.strictObject(onMessage).optional().describe('Only where this holds of the message.'),
        headers: values.describe('Header fields to set, or with "absent" to drop.'),
        addHeaders: values.describe('Header fields to add to those of the same name.'),
        elements: values.describe('Elements of the mcptt-info body to set, or with "absent" to drop.'),
      }),
    )
    .default([])
    .describe('Changes to the messages that a clause makes.'),
  newElements: listOf(matching(/^[A-Za-z_][\w.-]*$/, 'must be the name of an XML element'))
    .default([])
    .describe('Elements that this change request adds to the mcptt-info body.'),
  optionalSignatures: listOf(matching(/^application\/[a-z\d.-]+\+xml$/, 'must be the media type of an XML body'))
    .default([])
    .describe('The types of body that a server need not sign. A missing signature is then an advisory.'),
  timers: z
    .array(
      z.strictObject({
        timer: line,
        value: duration.optional(),
        atLeast: duration.optional(),
        atMost: duration.optional(),
      }),
    )
    .default([])
    .describe('Timers that no longer run for just what is configured.'),
  modules: listOf(line).default([]).describe('TypeScript files that replace or wrap procedures.'),
});

export type ChangeRequestFile = z.output<typeof changeRequestSchema>;

export function changeRequestJsonSchema(): JsonSchema {
  return {
    title: 'mcptt-conformance change request',
    ...z.toJSONSchema(changeRequestSchema, { io: 'input', target: 'draft-7' }),
  };
}
