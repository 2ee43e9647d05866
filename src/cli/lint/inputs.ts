import { contextsOf, namesOf } from '../../actions/command/event.js';
import { Inputs } from '../../actions/inputs.js';
import { OPERATION_NAMES } from '../../actions/store/store.js';
import { unreadInputWarning } from '../../contract/action-inputs.js';
import type { ActionName, InputName } from '../../contract/index.js';
import { ROLES } from '../../state/thread.js';
import { Failure } from '../../text/failure.js';
import { suggest } from '../../text/nearest.js';
import { actionNamed, ACTIONS, INPUTS, OUTPUTS, STATUSES } from '../interface.js';
import { error, type Finding, errorFromMessage, warning } from './finding.js';
import type { DocketStep } from './step.js';

/** Checks a step's inputs, and the references to its outputs. */
export const checkInputs = (step: DocketStep): Finding[] => [
  ...unknownNames(step),
  ...unreadInputs(step),
  ...badValues(step),
  ...missingInputs(step),
  ...badOutputReferences(step),
];

function unknownNames(step: DocketStep): Finding[] {
  return [...step.definition.with.keys()].flatMap((name) => {
    const input = INPUTS.get(name);
    if (!input)
      return error('input', step.at(name), `There is no input "${name}".`, suggest(name, [...INPUTS.keys()]));
    return input.secret && step.text(name as InputName) !== undefined
      ? warning(
          'input',
          step.at(name),
          `"${name}" is a secret, written out.`,
          'Give it as ${{ secrets.NAME }}.',
        )
      : [];
  });
}

function unreadInputs(step: DocketStep): Finding[] {
  // Not `step.action`, which resolves an alias: the warning names the action as it is written, as a run's does.
  const action = actionNamed(step.text('action') ?? '');
  const given = ([...INPUTS.keys()] as InputName[]).filter((name) => step.has(name));
  return given.flatMap((name) => {
    const message = action && unreadInputWarning(action, name);
    return message
      ? warning('input', step.at(name), message, 'Remove it, or move it to a step that reads it.')
      : [];
  });
}

type Reader = (inputs: Inputs, name: InputName) => unknown;

const each = (names: readonly InputName[], read: Reader): [InputName, Reader][] =>
  names.map((name) => [name, read]);

const FLAGS: readonly InputName[] = [
  'dry_run',
  'wait',
  'fail_unless_approved',
  'create_deployment',
  'track_pending_run',
  'approve_environment_deployment',
  'jira_update_fix_version',
  'include_jira_issues',
  'validate',
  'add_comment',
  'add_labels',
];

/** Each parses one input as the action does, and throws the same error. */
const READERS: readonly [InputName, Reader][] = [
  ...each(FLAGS, (inputs, name) => inputs.flag(name)),
  ...each(['issue_number', 'min_approvals'], (inputs, name) => inputs.integer(name)),
  ...each(['timeout', 'poll_interval'], (inputs, name) => inputs.duration(name)),
  ['config_repo', (inputs, name) => inputs.repo(name)],
  ['action', (inputs, name) => inputs.choice(name, ACTIONS)],
  ['operation', (inputs, name) => inputs.choice(name, OPERATION_NAMES)],
  ['outcome', (inputs, name) => inputs.choice(name, ['success', 'failure', 'cancelled'])],
  ['permission', (inputs, name) => inputs.choice(name, ['none', ...ROLES])],
  ['allowed_contexts', contextsOf],
  ['command', namesOf],
];

/** Runs `read`, and turns a failure into a finding on the line of the input. */
export function checkInput(step: DocketStep, name: InputName, read: () => unknown): Finding[] {
  try {
    read();
    return [];
  } catch (thrown) {
    if (thrown instanceof Failure) return [errorFromMessage('input', step.at(name), thrown.message)];
    throw thrown;
  }
}

const badValues = (step: DocketStep): Finding[] =>
  READERS.filter(([name]) => step.text(name) !== undefined).flatMap(([name, read]) =>
    checkInput(step, name, () =>
      read(new Inputs({ [`INPUT_${name.toUpperCase()}`]: step.text(name) }), name),
    ),
  );

const REQUIRED: Readonly<Partial<Record<ActionName, InputName>>> = {
  command: 'command',
  report: 'outcome',
  store: 'operation',
};

/** In each pair, the first input requires the second. */
const INPUT_PAIRS = [
  ['app_id', 'app_private_key'],
  ['app_private_key', 'app_id'],
  ['min_approvals', 'approvers'],
] as const;

function missingInputs(step: DocketStep): Finding[] {
  const required = ['action' as const, (step.action && REQUIRED[step.action]) ?? []].flat();
  const partners = INPUT_PAIRS.flatMap(([given, partner]) => (step.has(given) ? partner : []));
  return [...required, ...partners]
    .filter((name) => !step.has(name))
    .map((name) => error('input', step.at(), `The input "${name}" is missing.`, 'Add it under "with:".'));
}

function badOutputReferences(step: DocketStep): Finding[] {
  return step.outputReferences().flatMap(({ place, output, compared }) => {
    if (!OUTPUTS.includes(output) && !output.startsWith('parsed_'))
      return error('output', place, `There is no output "${output}".`, suggest(output, OUTPUTS));
    return output === 'status' && compared && !STATUSES.includes(compared.toLowerCase())
      ? error('output', place, `"status" is never "${compared}".`, suggest(compared, [...new Set(STATUSES)]))
      : [];
  });
}
