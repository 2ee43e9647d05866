import type { ActionName } from '../../contract/index.js';
import { error, type Finding, warning } from './finding.js';
import { type Gate, mayTargetWorkflow } from './gate.js';
import type { LintContext } from './context.js';
import { stepsRunning, type DocketStep } from './step.js';

/** An event, or an event and one of its types. */
type TriggerEvent = readonly [event: string, type?: string];

/** At least one step of the action must run on one of the events. `loss` is what happens otherwise. */
interface RequiredTrigger {
  readonly action: ActionName;
  readonly events: readonly [TriggerEvent, ...TriggerEvent[]];
  readonly consequence: string;
  readonly optional?: true;
}

const COMMENT: TriggerEvent = ['issue_comment', 'created'];

const REQUIRED_TRIGGERS: readonly RequiredTrigger[] = [
  { action: 'process-comment', events: [COMMENT], consequence: 'no vote wakes it' },
  { action: 'close-issue', events: [['issues', 'closed']], consequence: 'no close wakes it' },
  {
    action: 'sweep',
    events: [['schedule']],
    consequence: 'timers and reminders wait for someone to start it',
    optional: true,
  },
  { action: 'trade', events: [COMMENT], consequence: 'no order wakes it' },
  {
    action: 'trade',
    events: [['schedule']],
    consequence: 'a market outlives its deadline until another event comes',
    optional: true,
  },
  {
    action: 'sync-record',
    events: [['issues'], ['schedule'], ['repository_dispatch']],
    consequence: 'no issue wakes it',
  },
];

const runs = (step: DocketStep, events: readonly TriggerEvent[]): boolean =>
  events.some((event) => step.runsOn(...event));

const hasOwnIssueNumber = (step: DocketStep): boolean =>
  step.has('issue_number') && !step.definition.with.get('issue_number')?.text.includes('github.event.issue');

function missingTrigger(
  step: DocketStep,
  { action, events: [[event, type]], consequence, optional }: RequiredTrigger,
): Finding {
  const trigger = step.trigger(event);
  return (optional ? warning : error)(
    'trigger',
    step.line(trigger?.line ?? step.workflow.triggersLine),
    `${action} does not run on ${event}${trigger ? ` of the type ${type ?? ''}` : ''}, so ${consequence}.`,
    trigger ? `Add "${type ?? ''}" to its types.` : `Add "${event}:" under "on:".`,
  );
}

/**
 * `command` and `parse-form` act only on the event that started the run, so each such step needs a suitable
 * trigger.
 */
export function checkTrigger(step: DocketStep): Finding[] {
  const consequence = 'it is always skipped';
  const required: readonly RequiredTrigger[] = [
    { action: 'command', events: [COMMENT, ['discussion_comment', 'created']], consequence },
    {
      action: 'parse-form',
      events: [['issues'], ['issue_comment'], ['pull_request'], ['pull_request_target'], ['discussion']],
      consequence,
    },
  ];
  if (step.action === 'parse-form' && (step.has('issue_body') || step.has('issue_number'))) return [];
  return required
    .filter(({ action, events }) => action === step.action && !runs(step, events))
    .map((each) => missingTrigger(step, each));
}

/** Checks that each event that the configs rely on triggers at least one workflow. */
export function checkTriggers(context: LintContext): Finding[] {
  const { steps, gates } = context;
  const untriggered = REQUIRED_TRIGGERS.flatMap((required) => {
    // A step that is given `issue_number` does not depend on the event.
    const matching = stepsRunning(steps, required.action).filter((step) => !hasOwnIssueNumber(step));
    return matching[0] && !matching.some((step) => runs(step, required.events))
      ? missingTrigger(matching[0], required)
      : [];
  });
  const isCounted = (workflow: string | undefined): boolean =>
    stepsRunning(steps, 'process-comment', 'sweep').some(
      (step) => !workflow || mayTargetWorkflow(step, workflow),
    );
  const uncounted = stepsRunning(steps, 'request')
    .filter((step) => !isCounted(step.text('workflow')) && !step.mayBeOn('wait') && !step.mayBeOn('dry_run'))
    .filter((step) => waitersFor(steps, step.text('workflow')).every(({ action }) => action !== 'check'))
    .map((step) =>
      error(
        'trigger',
        step.at(),
        'Nothing counts the votes on this request.',
        'Give it "wait: true", or add a job that runs process-comment on issue_comment.',
      ),
    );
  return [
    ...untriggered,
    ...uncounted,
    ...gates.flatMap((gate) => missingGateTriggers(gate, steps)),
    ...missingSubmissionTrigger(context),
  ];
}

/** The steps that may wait for a request of this workflow. */
export const waitersFor = (steps: readonly DocketStep[], workflow: string | undefined): DocketStep[] =>
  stepsRunning(steps, 'request', 'check').filter(
    (step) => step.mayBeOn('wait') && (!workflow || mayTargetWorkflow(step, workflow)),
  );

function missingGateTriggers(gate: Gate, steps: readonly DocketStep[]): Finding[] {
  const { rules, settings, requests } = gate;
  if (requests.length === 0) return [];
  const closes = stepsRunning(steps, 'close-issue').length > 0;
  const addClose = 'Add a job that runs close-issue on issues of the type closed.';
  const subIssue = rules.stages.findIndex((stage) => stage.subIssue);
  const found: Finding[] = [];
  if (!closes && subIssue !== -1 && !gate.isOneStep)
    found.push(
      error(
        'trigger',
        gate.atKey(subIssue, 'approval_mode'),
        'Closing a sub-issue wakes no workflow.',
        addClose,
      ),
    );
  if (!closes && (rules.onClosed.deleteTag || rules.onClosed.comment))
    found.push(error('trigger', gate.at('on_closed'), 'Nothing carries out on_closed.', addClose));
  if (settings.form && !requests.some((step) => step.runsOn('issues', 'opened')))
    found.push(
      error(
        'trigger',
        gate.at('form'),
        'No request is made from this form.',
        'Run request on issues of the types opened and edited.',
      ),
    );
  return found;
}

function missingSubmissionTrigger(context: LintContext): Finding[] {
  const matching = stepsRunning(context.steps, 'sync-record');
  const [first] = matching;
  const types = Object.values((first && context.recordsOf(first))?.config.types ?? {});
  const required: RequiredTrigger = {
    action: 'sync-record',
    events: [['repository_dispatch']],
    consequence: 'no submission arrives',
  };
  return first &&
    types.some((type) => type?.submissions) &&
    !matching.some((step) => runs(step, required.events))
    ? [missingTrigger(first, required)]
    : [];
}
