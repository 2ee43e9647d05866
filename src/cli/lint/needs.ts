import { needsOwners } from '../../approval/config/groups.js';
import { guardNeeds } from '../../approval/guards/index.js';
import type { Stage } from '../../approval/terms.js';
import type { ActionName } from '../../contract/index.js';
import { parseFlag, parseList } from '../../text/scalars.js';
import { type Gate, mayTargetWorkflow } from './gate.js';
import { holdKeyOf } from './holds.js';
import type { LintContext } from './context.js';
import type { DocketStep } from './step.js';

/** A line of `permissions:` that a step needs. `why` completes "… needs it to". */
export interface PermissionNeed {
  readonly line: `${string}: ${'read' | 'write'}`;
  readonly why: string;
  /** Without it the step still succeeds, and leaves something undone. */
  readonly optional?: boolean;
}

/** The need, if the condition holds. */
const when = (
  condition: unknown,
  line: PermissionNeed['line'],
  why: string,
  optional = false,
): PermissionNeed[] => (condition ? [{ line, why, optional }] : []);

export const needsOf = (step: DocketStep, context: LintContext): PermissionNeed[] =>
  (step.action ? NEEDS[step.action](step, context) : []).map((need) =>
    step.isOn('dry_run')
      ? { ...need, line: need.line.replace('write', 'read') as PermissionNeed['line'] }
      : need,
  );

/** The gates whose votes a step may count. */
export function gatesOf(step: DocketStep, { gates }: LintContext): Gate[] {
  if (step.action === 'request') return gates.filter(({ requests }) => requests.includes(step));
  const requested = gates.filter(({ requests }) => requests.length > 0);
  return (requested.length > 0 ? requested : gates).filter(
    (gate) => !gate.isOneStep && mayTargetWorkflow(step, gate.name),
  );
}

const readsChecks = (stage: Stage): boolean => guardNeeds(stage).some(({ checks }) => checks);

const WRITES_ISSUE = when(true, 'issues: write', 'keep the request');

const voteCountingNeeds = (step: DocketStep, context: LintContext): PermissionNeed[] => [
  ...WRITES_ISSUE,
  ...gatesOf(step, context).flatMap((gate) =>
    stageNeeds(gate, gate.rules.stages.slice(automaticStageCount(gate))),
  ),
];

const closeIssueNeeds = (step: DocketStep, context: LintContext): PermissionNeed[] => [
  ...WRITES_ISSUE,
  ...gatesOf(step, context).flatMap((gate) => {
    const { stages, onClosed } = gate.rules;
    const first = stages.findIndex(({ subIssue }) => subIssue);
    const closed = stages.filter(
      ({ subIssue, groups }, at) => subIssue ?? (first !== -1 && at > first && !groups.length),
    );
    return [
      ...stageNeeds(gate, closed),
      ...when(onClosed.deleteTag, 'contents: write', `delete the tag of "${gate.name}"`),
    ];
  }),
];

const NEEDS: Readonly<Record<ActionName, (step: DocketStep, context: LintContext) => PermissionNeed[]>> = {
  request: (step, context) => [
    ...when(true, 'issues: write', 'open the request'),
    ...when(!step.has('approvers'), 'contents: read', 'read the policy file'),
    ...when(step.isOn('create_deployment'), 'deployments: write', 'make the deployment'),
    ...gatesOf(step, context).flatMap((gate) => requestNeeds(step, gate)),
  ],
  'process-comment': voteCountingNeeds,
  sweep: voteCountingNeeds,
  'close-issue': closeIssueNeeds,
  'process-sub-issue-close': closeIssueNeeds,
  check: () => when(true, 'issues: read', 'read the request'),
  report: (step, context) => [
    ...WRITES_ISSUE,
    ...gatesOf(step, context).flatMap((gate) =>
      gate.rules.stages.flatMap((stage) => deploymentNeeds(gate, stage)),
    ),
  ],
  trade: () => [
    ...when(true, 'issues: write', 'keep the markets'),
    ...when(true, 'contents: read', 'read its config'),
    ...when(true, 'pull-requests: write', 'take commands on pull requests', true),
  ],
  'sync-record': (step, context) => [
    ...when(true, 'issues: write', 'label and answer records'),
    ...when(true, 'contents: read', 'read its config and the forms'),
    ...when(
      !step.has('config_repo') && !context.recordsOf(step)?.config.repo,
      'contents: write',
      'commit the records',
    ),
  ],
  store(step) {
    const reads = /^(get|list|history|snapshot|)$/i.test(step.text('operation') ?? '');
    return [
      ...when(true, reads ? 'issues: read' : 'issues: write', reads ? 'read the store' : 'change the store'),
      ...when(true, 'contents: read', 'read its config and CODEOWNERS'),
    ];
  },
  'parse-form': (step) => [
    ...when(true, 'contents: read', 'read the forms'),
    ...when(step.isOn('add_comment') || step.isOn('add_labels'), 'issues: write', 'reply and add labels'),
  ],
  command(step) {
    const contexts = parseList(step.text('allowed_contexts') ?? '');
    const takes = (context: string): boolean =>
      contexts.some((each) => each.toLowerCase().replace(/[ -]/, '_') === context);
    const anywhere = !step.has('allowed_contexts');
    return [
      ...when(
        takes('issue') || (anywhere && step.trigger('issue_comment')),
        'issues: write',
        'react and reply',
        true,
      ),
      ...when(takes('pull_request'), 'pull-requests: read', "read a pull request's head"),
      ...when(takes('pull_request'), 'pull-requests: write', 'react and reply on a pull request', true),
      ...when(
        takes('discussion') || (anywhere && step.trigger('discussion_comment')),
        'discussions: write',
        'react and reply in a discussion',
        true,
      ),
    ];
  },
};

/** How many stages come before any vote or hold. The `request` step carries those out itself. */
function automaticStageCount({ rules: { stages } }: Gate): number {
  const first = stages.findIndex((stage) => stage.groups.length > 0 || holdKeyOf(stage));
  return first === -1 ? stages.length : first;
}

function requestNeeds(step: DocketStep, gate: Gate): PermissionNeed[] {
  const { stages, pipeline } = gate.rules;
  const groups = stages.flatMap((stage) => stage.groups);
  const pulls =
    groups.some(({ barsAuthors }) => barsAuthors) ||
    !!gate.settings.pipeline?.track_prs ||
    (pipeline?.strategy?.type ?? 'tag') !== 'tag' ||
    (gate.policy.config.semver?.strategy === 'auto' && !step.has('version'));
  return [
    ...when(pulls, 'pull-requests: read', `read the pull requests of "${gate.name}"`),
    ...when(groups.some(needsOwners), 'contents: read', 'read CODEOWNERS'),
    ...stageNeeds(gate, step.isOn('wait') ? stages : stages.slice(0, automaticStageCount(gate))),
  ];
}

/**
 * The permissions needed to decide these stages and run their effects. Effects in another repository use an
 * App's token, and so need none.
 */
function stageNeeds(gate: Gate, stages: readonly Stage[]): PermissionNeed[] {
  const of = `"${gate.name}"`;
  const { strategy } = gate.rules.pipeline ?? {};
  return stages.flatMap((stage) => {
    const dispatches = stage.dispatches.filter(({ repo }) => !repo);
    const promotions = stage.promotions.filter(({ repo }) => !repo);
    const closesVote = stage.subIssue && !gate.rules.pipeline?.subIssues.needComment;
    const lastStageStrategy = stage === gate.rules.stages.at(-1) && strategy;
    return [
      ...when(stage.tags, 'contents: write', `make the tag of ${of}`),
      ...when(closesVote, 'pull-requests: read', `tell who closed a sub-issue of ${of}`, true),
      ...when(closesVote, 'contents: read', `tell who closed a sub-issue of ${of}`, true),
      ...when(readsChecks(stage), 'checks: read', `read the required checks of ${of}`),
      ...when(readsChecks(stage), 'statuses: read', `read the required checks of ${of}`),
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
        lastStageStrategy &&
          lastStageStrategy.type === 'branch' &&
          (lastStageStrategy.cleanUp || lastStageStrategy.next),
        'contents: write',
        'keep release branches',
        true,
      ),
      ...when(
        lastStageStrategy && lastStageStrategy.type === 'label' && lastStageStrategy.cleanUp,
        'pull-requests: write',
        'remove release labels',
        true,
      ),
      ...deploymentNeeds(gate, stage),
    ];
  });
}

function deploymentNeeds({ name, requests }: Gate, stage: Stage): PermissionNeed[] {
  const notDisabled = requests.filter((step) => parseFlag(step.text('create_deployment') ?? '') !== false);
  const required = notDisabled.some((step) => step.isOn('create_deployment'));
  const named = notDisabled.some(
    (step) => stage.environment ?? (step.has('environment') || step.has('deployment_environment')),
  );
  return when(required || named, 'deployments: write', `record the deployments of "${name}"`, !required);
}
