import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { series } from '../../text/markdown.js';
import { nearest } from '../../text/nearest.js';
import { STARTER_NAMES, type StarterName, STARTERS } from '../init/starters.js';
import { example } from '../package.js';
import { Project } from '../project.js';
import { usageError, type Terminal } from '../terminal.js';
import { runApprovalsDemo } from './approvals.js';
import { runFormsDemo } from './forms.js';
import { runMarketsDemo } from './markets.js';
import { DemoPrinter } from './printer.js';
import { runRecordsDemo } from './records.js';
import { runStoreDemo } from './store.js';

const DEMOS: Readonly<Record<StarterName, (printer: DemoPrinter) => Promise<void>>> = {
  approvals: (printer) =>
    runApprovalsDemo(printer, example(STARTERS.approvals.example), '.github/approvals.yml'),
  markets: runMarketsDemo,
  records: (printer) => runRecordsDemo(printer, mkdtempSync(join(tmpdir(), 'docket-records-'))),
  forms: runFormsDemo,
  store: runStoreDemo,
};

/** `docket demo`: runs a built-in example, or a workflow of the user's policy file. */
export async function demo(terminal: Terminal, given?: string, workflow?: string): Promise<void> {
  const printer = new DemoPrinter(terminal);
  const name = given ?? 'approvals';
  const builtIn = STARTER_NAMES.find((each) => each === name);
  const here = new Project(terminal.cwd);
  if (!builtIn && !here.has(name)) {
    const guess = nearest(name, STARTER_NAMES);
    const choices = `Give ${STARTER_NAMES.join(', ')} or the path of an approvals.yml.`;
    throw usageError(`There is no story or file "${name}". ${guess ? `Did you mean "${guess}"?` : choices}`);
  }
  if (builtIn && workflow !== undefined)
    throw usageError('A workflow can be named only after a policy file.');

  printer.print(
    `Docket runs ${builtIn ? `its ${builtIn} example` : name} against a GitHub on this machine. Each ▸ is one run of the built action.`,
  );
  await (builtIn ? DEMOS[builtIn](printer) : runApprovalsDemo(printer, here, name, workflow));
  if (given !== undefined) return;
  const command = terminal.environment.npm_lifecycle_event === 'start' ? 'npm start --' : 'docket demo';
  printer.print(`\nTo try your own policy: ${command} path/to/approvals.yml [workflow]`);
  printer.print(`For the other stories: ${command} ${series(STARTER_NAMES.slice(1), 20, 'or')}`);
}
