import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Environment, Inputs } from '../../actions/inputs.js';
import { outputsOf, perform } from '../../actions/perform.js';
import type { Result } from '../../actions/step.js';
import { commitsLookup, defaultBranchLookup } from '../../github/approval/refs.js';
import { fullName } from '../../github/graphql.js';
import { ask, askFor, viewer } from '../../github/lookup.js';
import { sameLogin } from '../../state/thread.js';
import { messageOf } from '../../text/failure.js';
import { suggest } from '../../text/nearest.js';
import { actionNamed, ACTIONS, INPUTS } from '../interface.js';
import type { Pairs } from '../pairs.js';
import { Project } from '../project.js';
import { readable, statusText } from '../readable.js';
import { usageError, styled, type Terminal } from '../terminal.js';
import { connection } from './connect.js';
import { hostOf, stepFor } from './host.js';

export interface RunOptions {
  readonly with?: Pairs;
  readonly issue?: string;
  readonly dryRun?: boolean;
  readonly repo?: string;
  readonly branch?: string;
  readonly event?: string;
  readonly payload?: string;
  readonly json?: boolean;
}

/** Runs one action as a workflow's step would. Returns whether the step succeeded. */
export async function run(terminal: Terminal, name: string, options: RunOptions): Promise<boolean> {
  const given = { ...inputsOf(name, options), ...eventOf(terminal, options) };
  const known = { ...connection(terminal, Project.at(terminal.cwd), options.repo), ...given };
  const environment = { ...known, ...(await runVariables(terminal, known, options.branch)) };

  warnIfUntrusted(terminal, environment);

  // As on a runner, the first interrupt lets a waiting step tidy up. The second ends the process.
  const cancellation = new AbortController();
  const cancel = (): void => cancellation.abort();
  const host = hostOf(terminal, environment, cancellation.signal);
  process.once('SIGINT', cancel);
  const result = await perform(host).finally(() => process.off('SIGINT', cancel));

  const outputs = outputsOf(result);
  terminal.print(host.hide(options.json ? JSON.stringify(outputs, null, 2) : resultText(terminal, result)));
  if (result.failure === undefined) return true;
  terminal.remark(`${styled(terminal, 'red', 'error:')} ${host.hide(result.failure)}`);
  return false;
}

function inputsOf(name: string, { with: pairs = [], issue, dryRun }: RunOptions): Environment {
  const action = actionNamed(name);
  if (!action) throw usageError(`There is no action "${name}". ${suggest(name, ACTIONS)}`);
  const variable = (input: string): string => `INPUT_${input.toUpperCase()}`;
  for (const [input] of pairs) {
    const declared = INPUTS.get(input.toLowerCase());
    if (!declared) throw usageError(`There is no input "${input}". ${suggest(input, [...INPUTS.keys()])}`);
    if (declared.secret)
      throw usageError(
        `"${input}" is a secret, and others can see a command's arguments. Set ${variable(input)}.`,
      );
  }
  return {
    ...Object.fromEntries(pairs.map(([input, value]) => [variable(input), value])),
    ...(issue !== undefined && { INPUT_ISSUE_NUMBER: issue }),
    ...(dryRun && { INPUT_DRY_RUN: 'true' }),
    INPUT_ACTION: action,
  };
}

function eventOf({ cwd }: Terminal, { event, payload }: RunOptions): Environment {
  if (payload === undefined)
    return { GITHUB_EVENT_NAME: event ?? 'workflow_dispatch', GITHUB_EVENT_PATH: '' };
  if (event === undefined)
    throw usageError('--payload needs --event beside it, such as --event issue_comment.');
  const path = resolve(cwd, payload);
  if (!existsSync(path)) throw usageError(`There is no file ${payload}.`);
  let parsed: unknown;
  try {
    parsed = JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    throw usageError(`${payload} is not JSON in UTF-8: ${messageOf(error)}`);
  }
  if (typeof parsed !== 'object' || parsed === null) throw usageError(`${payload} must hold a JSON object.`);
  return { GITHUB_EVENT_NAME: event, GITHUB_EVENT_PATH: path };
}

/**
 * The variables for the actor, branch, commit and run. They come from GitHub and not from the clone, as when a
 * workflow is started by hand.
 */
async function runVariables(
  terminal: Terminal,
  environment: Environment,
  named?: string,
): Promise<Environment> {
  const { github, run } = stepFor(terminal, environment);
  const to = `read ${fullName(run.repo)}`;
  const found = await ask(github, { viewer, branch: defaultBranchLookup(run.repo) }, { to });
  const branch = named ?? found.branch;
  const [sha] = (await askFor(github, commitsLookup(run.repo, [`refs/heads/${branch}`]), to)).values();
  if (named !== undefined && sha === undefined)
    throw usageError(`${fullName(run.repo)} has no branch "${named}". Push it first.`);
  return {
    GITHUB_ACTOR: found.viewer,
    GITHUB_ACTOR_ID: '',
    GITHUB_TRIGGERING_ACTOR: '',
    GITHUB_REF: `refs/heads/${branch}`,
    GITHUB_REF_NAME: branch,
    GITHUB_HEAD_REF: '',
    GITHUB_SHA: sha,
    // Each call needs a run id of its own, or Docket would take it for a re-run and report an earlier decision
    // again.
    GITHUB_RUN_ID: String(Date.now()),
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_JOB: `terminal-${process.pid}`,
  };
}

const WRITES_STATE = /^(request|process-|close-issue|report|sweep|trade)/;

function warnIfUntrusted(terminal: Terminal, environment: Environment): void {
  const inputs = new Inputs(environment);
  const { GITHUB_ACTOR: login = '' } = environment;
  const trusted = ['github-actions[bot]', ...inputs.list('trusted_authors')].some((name) =>
    sameLogin(name, login),
  );
  if (trusted || inputs.flag('dry_run') || !WRITES_STATE.test(inputs.required('action'))) return;
  hostOf(terminal, environment).log.warning(
    `This writes Docket's state as ${login}. A workflow accepts it only with ${login} in its trusted_authors.`,
  );
}

function resultText(terminal: Terminal, result: Result): string {
  const { status = '', reason = '', ...outputs } = outputsOf(result);
  const set = Object.entries(outputs).filter(([, value]) => value !== '');
  const width = Math.max(0, ...set.map(([name]) => name.length));
  const rows = set.map(
    ([name, value]) =>
      `${styled(terminal, 'dim', name.padEnd(width))}  ${value.replaceAll('\n', `\n${' '.repeat(width + 2)}`)}`,
  );
  const summary = result.status === 'error' ? '' : readable(result.summary);
  return [statusText(terminal, status, reason), summary, rows.join('\n')].filter(Boolean).join('\n\n');
}
