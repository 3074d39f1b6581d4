// The pages and the schema that are made from the code. `npm run docs` writes them, and a test finds them stale.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { profileJsonSchema } from '../harness/load/profile.js';
import { changeRequestJsonSchema } from '../harness/change-requests/schema.js';
import { choicesOf, type Setting, settingsIn, targetJsonSchema } from '../harness/target/reference.js';
import { WORKAROUNDS } from '../harness/target/workaround-names.js';
import { MADE, table } from './markdown.js';
import { stepsPage } from './steps-page.js';

function rowOf({ path, schema, isRequired }: Setting): string[] {
  const value = typeof schema.default === 'string' ? schema.default : JSON.stringify(schema.default);
  const choices = choicesOf(schema)
    ?.map((choice) => `\`${String(choice)}\``)
    .join(', ');
  const shown = isRequired ? 'required' : value === undefined || /^(\{\}|\[\])$/.test(value) ? '' : `\`${value}\``;
  return [
    `\`${path.slice(path.length > 1 ? 1 : 0).join('.')}\``,
    shown,
    [schema.description, choices && `Values: ${choices}.`].filter(Boolean).join(' '),
  ];
}

function targetPage(): string {
  const settings = settingsIn();
  const head = ['Key', 'Default', 'Meaning'];
  const top = settings.filter(({ path }) => path.length === 1);
  const sections = top
    .filter(({ schema }) => schema.properties)
    .map(({ path: [name], schema }) => {
      const rows = settings.filter(({ path }) => path.length > 1 && path[0] === name).map(rowOf);
      return [`## ${name}`, schema.description, table(head, rows)].filter(Boolean).join('\n\n');
    });
  return [
    MADE,
    '# The target file',
    'A target file is YAML or JSON, and needs only `server.address`. `mcptt init` writes one with every key, and [the schema](../schema/target.schema.json) lets an editor check it. `${NAME}` in a value is taken from the environment, and `$${NAME}` is that text itself. Files and commands are relative to the target file. [vendors.md](vendors.md) is the guide.',
    table(head, top.filter(({ schema }) => !schema.properties).map(rowOf)),
    ...sections,
    `## workarounds\n\n${table(
      ['Name', 'The fault that it gets past'],
      Object.entries(WORKAROUNDS).map(([name, fault]) => [`\`${name}\``, fault]),
    )}\n`,
  ].join('\n\n');
}

export async function references(): Promise<Record<string, string>> {
  return {
    'docs/steps.md': await stepsPage(),
    'docs/target-file.md': targetPage(),
    'schema/load-profile.schema.json': `${JSON.stringify(profileJsonSchema(), null, 2)}\n`,
    'schema/cr.schema.json': `${JSON.stringify(changeRequestJsonSchema(), null, 2)}\n`,
    'schema/target.schema.json': `${JSON.stringify(targetJsonSchema(), null, 2)}\n`,
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [file, content] of Object.entries(await references())) writeFileSync(file, content);
}
