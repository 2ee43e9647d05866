import type { Subject } from '../../../approval/terms.js';
import { readVars } from '../../../approval/vars.js';
import type { InputName } from '../../../contract/index.js';
import { readAccount } from '../../../github/approval/users.js';
import { digest } from '../../../state/block.js';
import { isBot, type Person, sameLogin } from '../../../state/thread.js';
import { MAX_FILE_BYTES } from '../../../text/file.js';
import { badInput } from '../../inputs.js';
import type { Step } from '../../step.js';
import { workspaceFile } from '../../workspace.js';
import { peopleBehind } from './on-behalf.js';

/** What is asked for, before any policy is applied to it. */
export interface RequestInputs extends Pick<Subject, 'version' | 'environment' | 'vars' | 'form'> {
  readonly fingerprint: string;
  readonly requester: Person;
  /** Others who had a hand in the request, and so may not approve it. */
  readonly barred: readonly Person[];
  /** The people behind a bot's run. They may not approve either, and have no other part in it. */
  readonly onBehalfOf: readonly Person[];
  readonly ambiguous?: true;
  readonly workflow?: string;
  readonly plan?: string;
}

/** All who must be among `requesters`. A bot that only re-runs the job need not be. */
export const askersOf = ({ requester, barred }: RequestInputs): Person[] => [
  requester,
  ...barred.filter((person) => !isBot(person)),
];

/** A request is a re-run's own only if all of these are the same. */
const IDENTIFYING: readonly InputName[] = [
  ...(['workflow', 'version', 'environment', 'sha', 'title', 'labels', 'vars', 'key'] as const),
  ...([
    'approvers',
    'min_approvals',
    'wait',
    'config_path',
    'config_repo',
    'deployment_environment',
  ] as const),
];

const MAX_PLAN_BYTES = 50 * MAX_FILE_BYTES;

export async function readRequestInputs(step: Step): Promise<RequestInputs> {
  const { inputs, run, github } = step;
  const plan = planOf(step);
  const vars = inputs.text('vars');
  const labels = inputs.list('labels');
  const long = labels.find(({ length }) => length > 50);
  if (long) throw badInput('labels', `has "${long}", and a label holds 50 characters at most.`);
  return {
    fingerprint: digest(JSON.stringify([run.job, plan, ...IDENTIFYING.map((name) => inputs.text(name))])),
    workflow: inputs.text('workflow'),
    version: shortText(step, 'version'),
    environment: shortText(step, 'environment'),
    vars: vars === undefined ? {} : readVars(vars),
    plan,
    onBehalfOf: await peopleBehind(step),
    requester: run.actorId ? { login: run.actor, id: run.actorId } : await readAccount(github, run.actor),
    barred: sameLogin(run.triggeringActor, run.actor) ? [] : [await readAccount(github, run.triggeringActor)],
  };
}

function shortText({ inputs }: Step, name: InputName): string | undefined {
  const text = inputs.text(name);
  if (text !== undefined && !isShortLine(text))
    throw badInput(name, 'must be one line of at most 200 characters.');
  return text;
}

export const isShortLine = (text: string): boolean => text.length <= 200 && !/\p{Cc}/u.test(text);

function planOf(step: Step): string | undefined {
  const [body, path] = [step.inputs.text('body'), step.inputs.text('body_file')];
  if (path === undefined) return body;
  if (body !== undefined) throw badInput('body_file', 'cannot be given beside "body". Keep one.');
  const file = workspaceFile(step, path, MAX_PLAN_BYTES);
  if (!file)
    throw badInput(
      'body_file',
      `names ${path}, which is not in the workspace. Write or download it in an earlier step.`,
    );
  return file.text.trim();
}
