import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { series } from '../../text/markdown.js';
import { suggest } from '../../text/nearest.js';
import { exampleFiles } from '../package.js';
import { Project } from '../project.js';
import { misuse, styled, type Terminal } from '../terminal.js';
import { tailorAddress } from './address.js';
import type { Draft } from './draft.js';
import { STARTER_NAMES, type StarterName, STARTERS } from './starters.js';
import { accepted, Questions } from './questions.js';
import { TAILORS } from './tailor.js';

export interface InitOptions {
  readonly folder?: string;
  readonly uses?: string;
  readonly approvers?: readonly string[];
  readonly minApprovals?: string;
  readonly selfApproval?: boolean;
  readonly timezone?: string;
  readonly branch?: string;
  readonly yes?: boolean;
}

const OWN_FLAGS = [
  ['approvers', '--approvers', 'approvals'],
  ['minApprovals', '--min-approvals', 'approvals'],
  ['selfApproval', '--self-approval', 'approvals'],
  ['timezone', '--timezone', 'markets'],
  ['branch', '--branch', 'records'],
] as const;

/** Copies an example into the repository, fitted to the user's answers. */
export async function init(
  terminal: Terminal,
  given: StarterName | undefined,
  options: InitOptions,
): Promise<void> {
  const project = Project.at(terminal.cwd, options.folder);
  const questions = new Questions(terminal, options.yes);
  const kind = given ?? (await askKind(questions));
  for (const [option, flag, owner] of OWN_FLAGS)
    if (options[option] !== undefined && owner !== kind)
      throw misuse(`${flag} is for "docket init ${owner}".`);

  const files = exampleFiles(STARTERS[kind].example);
  const paths = [...files.keys()];
  if (paths.every((path) => project.find(path)))
    throw misuse(`Nothing was written: ${series(paths)} ${paths.length > 1 ? 'exist' : 'exists'} already.`);
  const draft = { files, notes: [], questions, options, project };
  await TAILORS[kind]?.(draft);
  await tailorAddress(draft);
  write(terminal, draft);
  terminal.print(['', ...draft.notes, STARTERS[kind].next].join('\n'));
}

function askKind(questions: Questions): Promise<StarterName> {
  const choices = series(STARTER_NAMES, 20, 'or');
  if (!questions.canAsk) throw misuse(`Say what to set up: docket init ${choices}.`);
  return questions.answer({
    text: `What shall Docket do: ${choices}?`,
    flag: 'The kind',
    given: undefined,
    usual: 'approvals',
    read: (text) =>
      accepted(
        STARTER_NAMES.find((name) => name === text.toLowerCase()),
        `is not one of them. ${suggest(text, STARTER_NAMES)}`,
      ),
  });
}

function write(terminal: Terminal, { project, files, notes }: Draft): void {
  let kept = false;
  for (const [path, text] of files) {
    const existing = project.find(path);
    const file = join(project.root, existing ?? path);
    kept ||= existing !== undefined;
    if (!existing) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text, { flag: 'wx' });
    }
    const verb = existing ? styled(terminal, 'yellow', 'kept ') : styled(terminal, 'green', 'wrote');
    terminal.print(`${verb} ${relative(terminal.cwd, file)}`);
  }
  if (kept)
    notes.unshift(
      'A file that was there is unchanged, whatever you answered. "docket lint" shows whether it fits the new ones.',
    );
}
