import { series } from '../text/markdown.js';
import { type ActionName, contract, type InputName } from './index.js';
import type { Part } from './part.js';

/** `signing_key` is here although `command` signs nothing, so that one key can be given to every step. */
const EVERY_ACTION = ['action', 'dry_run', 'signing_key'] as const;

/** For an action that has a config file, and keeps state or comments that it must recognize as its own. */
const CONFIGURED = [
  ...EVERY_ACTION,
  'config_path',
  'config_repo',
  'app_id',
  'app_private_key',
  'trusted_authors',
] as const;

/** These say which request a step is about. */
const APPROVAL = [...CONFIGURED, 'workflow', 'environment', 'key', 'vars'] as const;

/** For an action that may carry out a decision, with its effects in chat, in Jira and on a held run. */
const DECIDING = [
  ...APPROVAL,
  'notify_url',
  'jira_base_url',
  'jira_user_email',
  'jira_api_token',
  'jira_update_fix_version',
  'approve_environment_deployment',
  'environment_approval_token',
] as const;

/** Passed on to validator scripts, which also run for a request that is made from an issue form. */
const FOR_SCRIPTS = ['github-token', 'api_url'] as const;

const WAITING = ['wait', 'timeout', 'poll_interval'] as const;

const CLOSING = [
  ...DECIDING,
  'issue_number',
  'fail_unless_approved',
  'issue_action',
  'event_action',
] as const;

/** The inputs that each action reads, besides those that the runner fills in from a default. */
const INPUTS_READ = {
  request: [
    ...DECIDING,
    ...WAITING,
    'requester',
    ...FOR_SCRIPTS,
    'fail_unless_approved',
    'version',
    'sha',
    'title',
    'body',
    'body_file',
    'labels',
    'approvers',
    'min_approvals',
    'previous_tag',
    'create_deployment',
    'deployment_environment',
    'deployment_environment_url',
    'track_pending_run',
    'jira_projects',
    'include_jira_issues',
  ],
  'process-comment': [...DECIDING, 'issue_number', 'fail_unless_approved'],
  check: [...DECIDING, ...WAITING, 'issue_number', 'fail_unless_approved', 'version', 'sha', 'stage'],
  'close-issue': CLOSING,
  'process-sub-issue-close': CLOSING,
  report: [...APPROVAL, 'issue_number', 'stage', 'outcome', 'deployment_environment_url', 'notify_url'],
  sweep: DECIDING,
  trade: CONFIGURED,
  'sync-record': [...CONFIGURED, 'issue_number', 'submission_key'],
  'parse-form': [
    ...CONFIGURED,
    ...FOR_SCRIPTS,
    'issue_number',
    'issue_body',
    'form',
    'validate',
    'add_comment',
    'add_labels',
    'label_fields',
  ],
  command: [...EVERY_ACTION, 'command', 'allowed_contexts', 'permission'],
  store: [...CONFIGURED, 'issue_number', 'operation', 'object_id', 'data', 'path'],
} as const satisfies Record<ActionName, readonly InputName[]>;

/** Inputs that no action reads, and that are accepted without a warning so that existing workflows stay quiet. */
const IGNORED = ['closed_by'] as const satisfies readonly InputName[];

type WithDefault<Inputs> = Inputs extends unknown
  ? { [Name in keyof Inputs]: Inputs[Name] extends { default: string } ? Name : never }[keyof Inputs]
  : never;

type AccountedFor =
  | (typeof INPUTS_READ)[ActionName][number]
  | (typeof IGNORED)[number]
  | WithDefault<(typeof contract)[number]['inputs']>;

const ACTIONS = Object.keys(INPUTS_READ) as ActionName[];

/** The actions that read an input. One with a default is always set, so it counts as read by them all. */
export function actionsReading(input: InputName): ActionName[] {
  // If this line does not compile, the input that the error names is missing from INPUTS_READ.
  const name: AccountedFor = input;
  if (contract.some((part: Part) => part.inputs[name]?.default !== undefined)) return ACTIONS;
  return ACTIONS.filter((action) => INPUTS_READ[action].some((each) => each === name));
}

export const isReadByAll = (input: InputName): boolean => actionsReading(input).length === ACTIONS.length;

/** The warning for a step that gives this input to this action, or undefined if there is nothing to warn of. */
export function unreadInputWarning(action: ActionName, input: InputName): string | undefined {
  const readers = actionsReading(input);
  if (readers.includes(action) || IGNORED.some((each) => each === input)) return undefined;
  return `The input "${input}" has no effect on ${action}. It is read only by ${series(readers, ACTIONS.length)}.`;
}
