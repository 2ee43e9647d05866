import { contextsOf, namesOf } from '../../actions/command/event.js';
import { Inputs } from '../../actions/inputs.js';
import { OPERATION_NAMES } from '../../actions/store/store.js';
import type { ActionName, InputName } from '../../contract/index.js';
import { ROLES } from '../../state/thread.js';
import { Failure } from '../../text/failure.js';
import { suggest } from '../../text/nearest.js';
import { ACTIONS, INPUTS, OUTPUTS, STATUSES } from '../interface.js';
import { error, type Finding, told, warning } from './finding.js';
import type { Use } from './use.js';

/** What a step is given, and what is read from it. */
export const checkInputs = (use: Use): Finding[] => [
  ...unknownNames(use),
  ...badValues(use),
  ...missing(use),
  ...badReadings(use),
];

function unknownNames(use: Use): Finding[] {
  return [...use.step.with.keys()].flatMap((name) => {
    const input = INPUTS.get(name);
    if (!input)
      return error('input', use.at(name), `There is no input "${name}".`, suggest(name, [...INPUTS.keys()]));
    return input.secret && use.text(name as InputName) !== undefined
      ? warning(
          'input',
          use.at(name),
          `"${name}" is a secret, written out.`,
          'Give it as ${{ secrets.NAME }}.',
        )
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

/** Each throws what the action would. */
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

/** What `read` refuses, as a finding at an input. */
export function refused(use: Use, name: InputName, read: () => unknown): Finding[] {
  try {
    read();
    return [];
  } catch (refusal) {
    if (refusal instanceof Failure) return [told('input', use.at(name), refusal.message)];
    throw refusal;
  }
}

const badValues = (use: Use): Finding[] =>
  READERS.filter(([name]) => use.text(name) !== undefined).flatMap(([name, read]) =>
    refused(use, name, () => read(new Inputs({ [`INPUT_${name.toUpperCase()}`]: use.text(name) }), name)),
  );

const REQUIRED: Readonly<Partial<Record<ActionName, InputName>>> = {
  command: 'command',
  report: 'outcome',
  store: 'operation',
};

/** An input that is of no use without another. */
const PARTNERS = [
  ['app_id', 'app_private_key'],
  ['app_private_key', 'app_id'],
  ['min_approvals', 'approvers'],
] as const;

function missing(use: Use): Finding[] {
  const required = ['action' as const, (use.action && REQUIRED[use.action]) ?? []].flat();
  const partners = PARTNERS.flatMap(([given, partner]) => (use.has(given) ? partner : []));
  return [...required, ...partners]
    .filter((name) => !use.has(name))
    .map((name) => error('input', use.at(), `The input "${name}" is missing.`, 'Add it under "with:".'));
}

function badReadings(use: Use): Finding[] {
  return use.readings().flatMap(({ place, output, compared }) => {
    if (!OUTPUTS.includes(output) && !output.startsWith('parsed_'))
      return error('output', place, `There is no output "${output}".`, suggest(output, OUTPUTS));
    return output === 'status' && compared && !STATUSES.includes(compared.toLowerCase())
      ? error('output', place, `"status" is never "${compared}".`, suggest(compared, [...new Set(STATUSES)]))
      : [];
  });
}
