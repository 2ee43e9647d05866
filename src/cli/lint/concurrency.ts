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
/** No fix names "queue: max", which Enterprise Server refuses. */
const REMOVE = 'Remove the group, which Docket does not need';

export function checkConcurrency(step: DocketStep, context: LintContext): Finding[] {
  const scope = catchUpScopeOf(step);
  const groups = [step.workflow.concurrency, step.job.concurrency].filter((each) => each !== undefined);
  return [
    ...(scope ? groups.filter(drops).flatMap((group) => checkGroup(group, step, scope, context) ?? []) : []),
    ...checkDeploys(step),
  ];
}

const drops = ({ group, queue }: Concurrency): boolean => queue !== 'max' && !PER_RUN.test(group);

/** One run reports a decision, so no later run deploys it in place of a dropped job. */
function checkDeploys(step: DocketStep): Finding[] {
  if (!['process-comment', 'close-issue', 'sweep'].includes(step.action ?? '')) return [];
  return step.workflow.jobs.flatMap(({ id, needs, concurrency }) =>
    needs.includes(step.job.id) && concurrency && drops(concurrency) && !PER_ISSUE.test(concurrency.group)
      ? warning(
          'concurrency',
          step.line(concurrency.line),
          `This group keeps one waiting run, so of three decisions close together, "${id}" never runs for the second.`,
          'Remove the group. To deploy one request at a time, set "exclusive: true" in the policy file.',
        )
      : [],
  );
}

function checkGroup(
  concurrency: Concurrency,
  step: DocketStep,
  scope: CatchUpScope,
  context: LintContext,
): Finding | undefined {
  const { group, cancelInProgress } = concurrency;
  const [place, action] = [step.line(concurrency.line), step.action ?? ''];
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
      `${REMOVE}.`,
    );
  if (scope === 'issue' && !perIssue)
    return error(
      'concurrency',
      place,
      `${lead} a run for one issue drops the ${action} of another.`,
      `${REMOVE}, or put \${{ github.event.issue.number }} in it.`,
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
    `${REMOVE}, or give ${action} a job and a group of its own.`,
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
