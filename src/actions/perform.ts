import { unreadInputWarning } from '../contract/action-inputs.js';
import { type ActionName, contract, type InputName, type Outputs } from '../contract/index.js';
import type { Input, Part } from '../contract/part.js';
import { Failure, messageOf } from '../text/failure.js';
import { plain } from '../text/markdown.js';
import { badInput, Inputs } from './inputs.js';
import { type Action, type Host, type Result, stepOf } from './step.js';

/** Each action is loaded only when it runs, since a step pays for all the code that it loads. */
const ACTIONS: Readonly<Record<ActionName, () => Promise<Action>>> = {
  request: async () => (await import('./approval/request.js')).request,
  'process-comment': async () => (await import('./approval/process-comment.js')).processComment,
  check: async () => (await import('./approval/check.js')).check,
  'close-issue': async () => (await import('./approval/close-issue.js')).closeIssue,
  trade: async () => (await import('./market/trade.js')).trade,
  'process-sub-issue-close': async () => (await import('./approval/close-issue.js')).closeIssue,
  report: async () => (await import('./approval/report.js')).report,
  sweep: async () => (await import('./approval/sweep.js')).sweep,
  'parse-form': async () => (await import('./form/parse-form.js')).parseForm,
  command: async () => (await import('./command/command.js')).command,
  store: async () => (await import('./store/store.js')).store,
  'sync-record': async () => (await import('./record/sync-record.js')).syncRecord,
};

const NAMES = Object.keys(ACTIONS) as ActionName[];

const INPUTS = contract.flatMap((part: Part) => Object.entries(part.inputs)) as [InputName, Input][];

/** Runs the step that the host's environment describes. Whatever goes wrong comes back as a result. */
export async function perform(host: Host): Promise<Result> {
  const inputs = new Inputs(host.environment);
  for (const secret of secretsIn(inputs)) host.log.mask(secret);
  try {
    const name = inputs.choice('action', NAMES);
    if (!name) throw badInput('action', `is missing. Choose from: ${NAMES.join(', ')}.`);
    for (const warning of unreadInputWarnings(name, inputs)) host.log.warning(warning);
    const action = await ACTIONS[name]();
    return await action(stepOf(host));
  } catch (error) {
    const foreseen = error instanceof Failure;
    const stack = error instanceof Error ? error.stack : undefined;
    const failure = foreseen
      ? error.message
      : `Docket has a fault. Please report it. ${stack ?? messageOf(error)}`;
    const summary = failure.split('\n').map(plain).join('\n\n');
    return { status: 'error', reason: foreseen ? error.reason : 'internal_error', summary, failure };
  }
}

/** The outputs of a result, as the text that a workflow sees. */
export function outputsOf({ status, reason, outputs, undeclared }: Result): Record<string, string> {
  const all = Object.entries<Outputs[keyof Outputs]>({ ...undeclared, ...outputs, status, reason });
  return Object.fromEntries(all.map(([name, value]) => [name, String(value ?? '')]));
}

/** The runner masks a secret only as a whole, so each line is masked by itself. */
const secretsIn = (inputs: Inputs): string[] =>
  INPUTS.filter(([, { secret }]) => secret).flatMap(([name]) => inputs.lines(name));

const unreadInputWarnings = (action: ActionName, inputs: Inputs): string[] =>
  INPUTS.filter(([name]) => inputs.text(name) !== undefined).flatMap(
    ([name]) => unreadInputWarning(action, name) ?? [],
  );
