import { posix } from 'node:path';
import type { Dispatch } from '../../approval/terms.js';
import { suggest } from '../../text/nearest.js';
import { error, type Finding, type FileLine } from './finding.js';
import type { Gate } from './gate.js';
import type { LintContext } from './context.js';

/**
 * Checks that each `on_approved.dispatch` to this repository can start a workflow. GitHub would refuse only
 * after the vote.
 */
export function checkDispatches(gate: Gate, context: LintContext): Finding[] {
  const { on_approved: last, pipeline } = gate.settings;
  const written = [
    ...(pipeline?.stages ?? []).map(
      (stage, at) => [stage.on_approved?.dispatch, ['pipeline', 'stages', at]] as const,
    ),
    [last?.dispatch, []] as const,
  ];
  return written.flatMap(([dispatch, owner]) => {
    const at = (...path: string[]): FileLine => gate.at(...owner, 'on_approved', 'dispatch', ...path);
    if (!dispatch || dispatch.repo) return [];
    return dispatch.event
      ? checkEventDispatch(dispatch.event, at('event'), context)
      : checkWorkflowDispatch({ inputs: {}, ...dispatch }, at, context);
  });
}

function checkEventDispatch(event: string, place: FileLine, { workflows }: LintContext): Finding[] {
  const hasTrigger = workflows
    .flatMap(({ triggers }) => triggers)
    .some(
      (trigger) =>
        trigger.event === 'repository_dispatch' && (trigger.filters.types?.includes(event) ?? true),
    );
  return hasTrigger
    ? []
    : [
        error(
          'dispatch',
          place,
          `No workflow runs on the event "${event}".`,
          'Add it to the types of a repository_dispatch trigger.',
        ),
      ];
}

function checkWorkflowDispatch(
  { workflow: given = '', inputs }: Dispatch,
  at: (...path: string[]) => FileLine,
  { project, workflows }: LintContext,
): Finding[] {
  const name = posix.basename(given);
  const path = `.github/workflows/${name}`;
  // A number is a workflow's id, which only GitHub knows.
  if (/^\d+$/.test(name)) return [];
  if (!project.has(path)) {
    const names = workflows.map((each) => posix.basename(each.path));
    return [error('dispatch', at('workflow'), `There is no workflow ${path}.`, suggest(name, names))];
  }
  const target = workflows.find((each) => each.path === path);
  if (!target)
    return [error('dispatch', at('workflow'), `GitHub cannot read ${path}.`, 'Mend that workflow.')];
  const trigger = target.triggers.find(({ event }) => event === 'workflow_dispatch');
  if (!trigger)
    return [
      error(
        'dispatch',
        { file: path, line: target.triggersLine },
        'An approval cannot start this workflow.',
        'Add "workflow_dispatch:" under "on:".',
      ),
    ];

  const declared = trigger.inputs.map((input) => input.name);
  return [
    ...Object.keys(inputs)
      .filter((key) => !declared.includes(key))
      .map((key) =>
        error('dispatch', at('inputs', key), `${name} has no input "${key}".`, suggest(key, declared)),
      ),
    ...trigger.inputs
      .filter((input) => input.required && input.default === undefined && !(input.name in inputs))
      .map((input) =>
        error(
          'dispatch',
          at('inputs'),
          `${name} requires the input "${input.name}".`,
          'Add it to dispatch.inputs.',
        ),
      ),
  ];
}
