import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { series } from '../../text/markdown.js';
import { suggest } from '../../text/nearest.js';
import { exampleFiles } from '../package.js';
import { Project } from '../project.js';
import { usageError, styled, type Terminal } from '../terminal.js';
import { customizeUses } from './uses.js';
import type { InitContext } from './context.js';
import { CUSTOMIZERS } from './customize.js';
import type { InitOptions } from './options.js';
import { validAnswer, Questions } from './questions.js';
import { STARTER_NAMES, type StarterName, STARTERS } from './starters.js';

const FLAGS_BY_STARTER = [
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
  for (const [option, flag, owner] of FLAGS_BY_STARTER)
    if (options[option] !== undefined && owner !== kind)
      throw usageError(`${flag} is for "docket init ${owner}".`);

  const files = exampleFiles(STARTERS[kind].example);
  const paths = [...files.keys()];
  if (paths.every((path) => project.find(path)))
    throw usageError(
      `Nothing was written: ${series(paths)} ${paths.length > 1 ? 'exist' : 'exists'} already.`,
    );
  const context = { files, notes: [], questions, options, project };
  await CUSTOMIZERS[kind]?.(context);
  await customizeUses(context);
  write(terminal, context);
  terminal.print(['', ...context.notes, STARTERS[kind].next].join('\n'));
}

function askKind(questions: Questions): Promise<StarterName> {
  const choices = series(STARTER_NAMES, 20, 'or');
  if (!questions.canAsk) throw usageError(`Say what to set up: docket init ${choices}.`);
  return questions.answer({
    text: `What shall Docket do: ${choices}?`,
    flag: 'The kind',
    given: undefined,
    defaultAnswer: 'approvals',
    read: (text) =>
      validAnswer(
        STARTER_NAMES.find((name) => name === text.toLowerCase()),
        `is not one of them. ${suggest(text, STARTER_NAMES)}`,
      ),
  });
}

function write(terminal: Terminal, { project, files, notes }: InitContext): void {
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
