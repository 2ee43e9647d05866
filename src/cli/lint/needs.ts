import { needsOwners } from '../../approval/config/groups.js';
import type { Stage } from '../../approval/terms.js';
import type { ActionName } from '../../contract/index.js';
import { parseFlag, parseList } from '../../text/scalars.js';
import type { Gate } from './gate.js';
import { holdOf } from './holds.js';
import type { Survey } from './survey.js';
import type { Use } from './use.js';

/** A line of `permissions:` that a step needs. `why` completes "… needs it to". */
export interface Need {
  readonly line: `${string}: ${'read' | 'write'}`;
  readonly why: string;
  /** Without it the step still succeeds, and leaves something undone. */
  readonly soft?: boolean;
}

/** The need, if the condition holds. */
const when = (condition: unknown, line: Need['line'], why: string, soft = false): Need[] =>
  condition ? [{ line, why, soft }] : [];

export const needsOf = (use: Use, survey: Survey): Need[] =>
  (use.action ? NEEDS[use.action](use, survey) : []).map((need) =>
    use.isOn('dry_run') ? { ...need, line: need.line.replace('write', 'read') as Need['line'] } : need,
  );

/** The workflows of the policy files whose votes a step may count. */
export function gatesOf(use: Use, { gates }: Survey): Gate[] {
  if (use.action === 'request') return gates.filter(({ requests }) => requests.includes(use));
  const requested = gates.filter(({ requests }) => requests.length > 0);
  return (requested.length > 0 ? requested : gates).filter((gate) => !gate.isOneStep);
}

const keepsIssue = when(true, 'issues: write', 'keep the request');

const decides = (use: Use, survey: Survey): Need[] => [
  ...keepsIssue,
  ...gatesOf(use, survey).flatMap((gate) => deciding(gate, gate.rules.stages.slice(leadOf(gate)))),
];

const closes = (use: Use, survey: Survey): Need[] => [
  ...keepsIssue,
  ...gatesOf(use, survey).flatMap((gate) => {
    const { stages, onClosed } = gate.rules;
    const first = stages.findIndex(({ subIssue }) => subIssue);
    const closed = stages.filter(
      ({ subIssue, groups }, at) => subIssue ?? (first !== -1 && at > first && !groups.length),
    );
    return [
      ...deciding(gate, closed),
      ...when(onClosed.deleteTag, 'contents: write', `delete the tag of "${gate.name}"`),
    ];
  }),
];

const NEEDS: Readonly<Record<ActionName, (use: Use, survey: Survey) => Need[]>> = {
  request: (use, survey) => [
    ...when(true, 'issues: write', 'open the request'),
    ...when(!use.has('approvers'), 'contents: read', 'read the policy file'),
    ...when(use.isOn('create_deployment'), 'deployments: write', 'make the deployment'),
    ...gatesOf(use, survey).flatMap((gate) => requesting(use, gate)),
  ],
  'process-comment': decides,
  sweep: decides,
  'close-issue': closes,
  'process-sub-issue-close': closes,
  check: () => when(true, 'issues: read', 'read the request'),
  report: (use, survey) => [
    ...keepsIssue,
    ...gatesOf(use, survey).flatMap((gate) => gate.rules.stages.flatMap((stage) => deploying(gate, stage))),
  ],
  trade: () => [
    ...when(true, 'issues: write', 'keep the markets'),
    ...when(true, 'contents: read', 'read its config'),
    ...when(true, 'pull-requests: write', 'take commands on pull requests', true),
  ],
  'sync-record': (use, survey) => [
    ...when(true, 'issues: write', 'label and answer records'),
    ...when(true, 'contents: read', 'read its config and the forms'),
    ...when(
      !use.has('config_repo') && !survey.recordsOf(use)?.config.repo,
      'contents: write',
      'commit the records',
    ),
  ],
  store(use) {
    const reads = /^(get|list|history|snapshot|)$/i.test(use.text('operation') ?? '');
    return [
      ...when(true, reads ? 'issues: read' : 'issues: write', reads ? 'read the store' : 'change the store'),
      ...when(true, 'contents: read', 'read its config and CODEOWNERS'),
    ];
  },
  'parse-form': (use) => [
    ...when(true, 'contents: read', 'read the forms'),
    ...when(use.isOn('add_comment') || use.isOn('add_labels'), 'issues: write', 'reply and add labels'),
  ],
  command(use) {
    const contexts = parseList(use.text('allowed_contexts') ?? '');
    const takes = (context: string): boolean =>
      contexts.some((each) => each.toLowerCase().replace(/[ -]/, '_') === context);
    const anywhere = !use.has('allowed_contexts');
    return [
      ...when(
        takes('issue') || (anywhere && use.trigger('issue_comment')),
        'issues: write',
        'react and reply',
        true,
      ),
      ...when(takes('pull_request'), 'pull-requests: read', "read a pull request's head"),
      ...when(takes('pull_request'), 'pull-requests: write', 'react and reply on a pull request', true),
      ...when(
        takes('discussion') || (anywhere && use.trigger('discussion_comment')),
        'discussions: write',
        'react and reply in a discussion',
        true,
      ),
    ];
  },
};

/** How many stages come before any vote or hold. The request's own run carries those out. */
function leadOf({ rules: { stages } }: Gate): number {
  const first = stages.findIndex((stage) => stage.groups.length > 0 || holdOf(stage));
  return first === -1 ? stages.length : first;
}

function requesting(use: Use, gate: Gate): Need[] {
  const { stages, pipeline } = gate.rules;
  const groups = stages.flatMap((stage) => stage.groups);
  const pulls =
    groups.some(({ barsAuthors }) => barsAuthors) ||
    !!gate.settings.pipeline?.track_prs ||
    (pipeline?.strategy?.type ?? 'tag') !== 'tag' ||
    (gate.policy.config.semver?.strategy === 'auto' && !use.has('version'));
  return [
    ...when(pulls, 'pull-requests: read', `read the pull requests of "${gate.name}"`),
    ...when(groups.some(needsOwners), 'contents: read', 'read CODEOWNERS'),
    ...deciding(gate, use.isOn('wait') ? stages : stages.slice(0, leadOf(gate))),
  ];
}

/** What it takes to judge these stages and carry them out. Another repository is reached with an App's token. */
function deciding(gate: Gate, stages: readonly Stage[]): Need[] {
  const of = `"${gate.name}"`;
  const { strategy } = gate.rules.pipeline ?? {};
  return stages.flatMap((stage) => {
    const dispatches = stage.dispatches.filter(({ repo }) => !repo);
    const promotions = stage.promotions.filter(({ repo }) => !repo);
    const tidies = stage === gate.rules.stages.at(-1) && strategy;
    return [
      ...when(stage.tags, 'contents: write', `make the tag of ${of}`),
      ...when(stage.requiredChecks, 'contents: read', `read the required checks of ${of}`),
      ...when(stage.requiredChecks, 'checks: read', `read the required checks of ${of}`),
      ...when(stage.requiredChecks, 'statuses: read', `read the required checks of ${of}`),
      ...dispatches.flatMap(({ workflow, event }) => [
        ...when(workflow, 'actions: write', `start ${workflow ?? ''}`),
        ...when(workflow && !stage.tags, 'contents: read', 'find the default branch'),
        ...when(event, 'contents: write', `send the event ${event ?? ''}`),
      ]),
      ...promotions.flatMap(({ path, pullRequest }) => [
        ...when(true, 'contents: write', `promote in ${path}`),
        ...when(pullRequest, 'pull-requests: write', `propose the promotion in ${path}`),
      ]),
      ...when(
        tidies && tidies.type === 'branch' && (tidies.cleanUp || tidies.next),
        'contents: write',
        'keep release branches',
        true,
      ),
      ...when(
        tidies && tidies.type === 'label' && tidies.cleanUp,
        'pull-requests: write',
        'remove release labels',
        true,
      ),
      ...deploying(gate, stage),
    ];
  });
}

function deploying({ name, requests }: Gate, stage: Stage): Need[] {
  const wanting = requests.filter((use) => parseFlag(use.text('create_deployment') ?? '') !== false);
  const insists = wanting.some((use) => use.isOn('create_deployment'));
  const named = wanting.some(
    (use) => stage.environment ?? (use.has('environment') || use.has('deployment_environment')),
  );
  return when(insists || named, 'deployments: write', `record the deployments of "${name}"`, !insists);
}
