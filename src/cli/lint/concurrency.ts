import type { Concurrency } from '../workflows/workflow.js';
import { error, type Finding, warning } from './finding.js';
import type { LintContext } from './context.js';
import type { DocketStep } from './step.js';

/** Which dropped runs a later run makes up for: any in the repository, those on the same issue, or none. */
type CatchUpScope = 'repository' | 'issue' | 'nothing';

/** Undefined if dropping the run loses nothing or is intended, as when a newer deploy replaces an older one. */
function catchUpScopeOf(step: DocketStep): CatchUpScope | undefined {
  if (step.isOn('dry_run')) return undefined;
  switch (step.action) {
    case 'trade':
    case 'sync-record':
    case 'sweep':
      return step.action === 'sync-record' && step.trigger('repository_dispatch') ? 'nothing' : 'repository';
    case 'process-comment':
    case 'close-issue':
    case 'parse-form':
      return 'issue';
    case 'request':
      return step.trigger('issues') ? 'issue' : undefined;
    case 'command':
      return 'nothing';
    case 'store': {
      const operation = step.text('operation')?.toLowerCase() ?? '';
      if (operation === 'process') return step.trigger('issues') ? 'issue' : 'repository';
      return /^(create|update|replace|delete|alias)$/.test(operation) ? 'nothing' : undefined;
    }
    default:
      return undefined;
  }
}

const PER_RUN = /\bgithub\.(run_id|run_number|event\.comment\.(id|node_id))\b/i;
const PER_ISSUE = /\bgithub\.event\.((issue|pull_request|discussion)\.(number|id|node_id)|number)\b/i;
/** Expressions whose value can differ between two events on one issue. */
const PER_EVENT = /\bgithub\.(event_name|actor|event\.(comment|action|sender|label)\b)/i;
const QUEUE = 'Add "queue: max"';

export function checkConcurrency(step: DocketStep, context: LintContext): Finding[] {
  const scope = catchUpScopeOf(step);
  const groups = [step.workflow.concurrency, step.job.concurrency].filter((each) => each !== undefined);
  return scope ? groups.flatMap((group) => checkGroup(group, step, scope, context) ?? []) : [];
}

function checkGroup(
  concurrency: Concurrency,
  step: DocketStep,
  scope: CatchUpScope,
  context: LintContext,
): Finding | undefined {
  const { group, cancelInProgress, queue } = concurrency;
  const [place, action] = [step.line(concurrency.line), step.action ?? ''];
  if (PER_RUN.test(group) || queue === 'max') return undefined;
  const perIssue = PER_ISSUE.test(group);
  // Parsing again gives the newer answer, so there is nothing in the older run to keep.
  if (cancelInProgress === true && !(action === 'parse-form' && perIssue))
    return error(
      'concurrency',
      place,
      `A new run cancels ${action} part-way, along with the steps that act on its result.`,
      'Remove "cancel-in-progress".',
    );

  const lead = 'This group keeps one waiting run, and';
  if (scope === 'nothing')
    return error(
      'concurrency',
      place,
      `${lead} no later run makes up for a dropped ${action}.`,
      `${QUEUE}, or remove the group.`,
    );
  if (scope === 'issue' && !perIssue)
    return error(
      'concurrency',
      place,
      `${lead} a run for one issue drops the ${action} of another.`,
      `${QUEUE}, or put \${{ github.event.issue.number }} in the group.`,
    );

  const ofWorkflow = concurrency === step.workflow.concurrency;
  const conditions = [ofWorkflow ? step.job.if : undefined, step.definition.if].flatMap(
    (each) => each?.text ?? [],
  );
  const skips = conditions.some((text) => scope === 'repository' || PER_EVENT.test(text));
  const otherMember = otherGroupMember(step, concurrency, context);
  if (!skips && !otherMember) return undefined;
  const other = otherMember ?? `a run whose "if:" skips ${action}`;
  return warning(
    'concurrency',
    place,
    `${lead} ${other} can take the place of one that would have run ${action}.`,
    `${QUEUE}, or give the job a group of its own.`,
  );
}

/** Names another job or workflow that shares the group but does not run this action. Groups span a repository. */
function otherGroupMember(
  step: DocketStep,
  own: Concurrency,
  { workflows, steps }: LintContext,
): string | undefined {
  const plain = ({ group }: Concurrency): string => group.toLowerCase().replace(/\s/g, '');
  const same = (other: Concurrency | undefined): boolean =>
    !!other && other !== own && plain(other) === plain(own);
  const peers = steps.filter(({ action }) => action === step.action);
  for (const workflow of workflows) {
    if (workflow !== step.workflow && /\bgithub\.workflow/i.test(own.group)) continue;
    if (same(workflow.concurrency) && !peers.some((peer) => peer.workflow === workflow))
      return `a run of ${workflow.path}`;
    const job = workflow.jobs.find(
      (each) => same(each.concurrency) && !peers.some((peer) => peer.job === each),
    );
    if (job && !/\bgithub\.job\b/i.test(own.group)) return `the job "${job.id}"`;
  }
  return undefined;
}
