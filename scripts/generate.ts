// Writes the files that are derived from the code: action.yml, docs/reference.md and schemas/.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { stringify } from 'yaml';
import { GUARDS } from '../src/approval/guards/index.js';
import { actionsReading, isReadByAll } from '../src/contract/action-inputs.js';
import { guards } from '../src/contract/guards.js';
import { contract, type InputName } from '../src/contract/index.js';
import type { Part } from '../src/contract/part.js';
import { jsonSchemaOf } from '../src/text/config.js';
import { paragraphs, table } from '../src/text/markdown.js';
import { SCHEMAS } from './schemas.js';

/** Each guard declares its own reason codes. */
const holds = Object.fromEntries(GUARDS.flatMap(({ reasons }) => Object.entries(reasons)));
const parts: readonly Part[] = contract.map((part) =>
  part === guards ? { ...part, reasons: { ...holds, ...guards.reasons } } : part,
);
const NOTICE = 'Generated from src/contract/ by `npm run generate`.';

async function write(filepath: string, text: string): Promise<void> {
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

function actionFile(): string {
  const names = parts.flatMap((part) => Object.keys(part.actions)).map((name) => `\`${name}\``);
  const inputs = parts
    .flatMap((part) => Object.entries(part.inputs))
    .map(([name, { description, default: value }]): [string, object] =>
      name === 'action'
        ? [name, { description: `${description} One of ${names.join(', ')}.`, required: true }]
        : [name, { description, default: value }],
    );
  // Actions share an output's name when they mean the same kind of thing by it.
  const outputs = new Map<string, { description: string }>();
  for (const [name, text] of parts.flatMap((part) => Object.entries(part.outputs))) {
    outputs.set(name, { description: [outputs.get(name)?.description, text].filter(Boolean).join(' ') });
  }
  if (new Map(inputs).size < inputs.length)
    throw new Error('An input is declared twice. It may have only one meaning.');
  const metadata = {
    name: 'Docket IssueOps',
    description: 'Approval gates, forecasts and records in GitHub issues. One action, no server.',
    author: 'The Docket authors',
    branding: { icon: 'check-square', color: 'green' },
    inputs: Object.fromEntries(inputs),
    outputs: Object.fromEntries(outputs),
    runs: { using: 'node24', main: 'dist/index.js' },
  };
  return `# ${NOTICE}\n${stringify(metadata, { lineWidth: 110 })}`;
}

function inputsTable({ inputs }: Part): string {
  const readers = (name: InputName): string =>
    isReadByAll(name)
      ? 'Every action'
      : actionsReading(name)
          .map((action) => `\`${action}\``)
          .join(', ') || 'None';
  const rows = Object.entries(inputs).map(([name, { description }]) => [
    `\`${name}\``,
    description,
    readers(name as InputName),
  ]);
  return rows.length > 0 ? table(['Input', 'Meaning', 'Read by'], rows) : '';
}

function reference(): string {
  const listing = (heading: string, entries: Readonly<Record<string, string>>): string => {
    const rows = Object.entries(entries).map(([name, meaning]) => [`\`${name}\``, meaning]);
    return rows.length > 0 ? table([heading, 'Meaning'], rows) : '';
  };
  const sections = parts.flatMap((part) => [
    `## ${part.title}`,
    listing('`action`', part.actions),
    inputsTable(part),
    listing('Output', part.outputs),
    listing('`status`', part.statuses),
    listing('`reason`', part.reasons),
  ]);
  const lead =
    'Every action sets `status` and `reason`, and writes a short job summary. An empty input is an unset one. Giving an action an input that only other actions read gets a warning.';
  return paragraphs(`<!-- ${NOTICE} -->`, '# Inputs, outputs and reason codes', lead, ...sections);
}

await write('action.yml', actionFile());
await write('docs/reference.md', reference());
for (const [name, schema] of Object.entries(SCHEMAS)) {
  await write(`schemas/${name}.schema.json`, JSON.stringify(jsonSchemaOf(schema), null, 2));
}
