import { readApprover } from '../../approval/config/fields.js';
import { participantsOf, teamOf } from '../../approval/roster.js';
import { series } from '../../text/markdown.js';
import { parseList } from '../../text/scalars.js';
import { formatApprover } from '../explain/scenario.js';
import type { PermissionsBlock } from '../workflows/workflow.js';
import { error, type Finding, warning } from './finding.js';
import { gatesOf, type PermissionNeed, needsOf } from './needs.js';
import type { LintContext } from './context.js';
import type { DocketStep } from './step.js';

/**
 * Checks that the workflow's token can do a step's work. Any other token is not checked, since its rights are
 * unknown.
 */
export const checkPermissions = (step: DocketStep, context: LintContext): Finding[] => [
  ...(step.hasWorkflowToken ? missingPermissions(step, needsOf(step, context)) : []),
  ...(step.hasWorkflowToken && !step.has('app_id') ? beyondWorkflowToken(step, context) : []),
];

function grants({ scopes }: PermissionsBlock, line: PermissionNeed['line']): boolean {
  const [scope = '', level] = line.split(': ');
  return scopes[scope] === 'write' || scopes[scope] === level;
}

/** Keeps one need for each scope, preferring a required one to an optional one, and then `write` to `read`. */
function strongest(needs: readonly PermissionNeed[]): PermissionNeed[] {
  const weight = ({ optional, line }: PermissionNeed): number =>
    (optional ? 0 : 2) + (line.endsWith('write') ? 1 : 0);
  const scoped = needs
    .toSorted((a, b) => weight(a) - weight(b))
    .map((need) => [need.line.split(':')[0], need] as const);
  return [...new Map(scoped).values()];
}

function missingPermissions(step: DocketStep, needs: readonly PermissionNeed[]): Finding[] {
  const { job, workflow, action = '' } = step;
  const grant = job.permissions ?? workflow.permissions;
  if (grant)
    return strongest(needs.filter(({ line }) => !grants(grant, line))).map(({ line, why, optional }) =>
      (optional ? warning : error)(
        'permission',
        step.line(grant.line),
        `The job "${job.id}" lacks a permission that ${action} needs to ${why}.`,
        `Add "${line}" here.`,
      ),
    );

  // The least that a repository's settings give is `contents: read`.
  if (step.isInReusableWorkflow || needs.every(({ line }) => line === 'contents: read')) return [];
  const lines = strongest(needs.map((need) => ({ ...need, soft: false }))).map(({ line }) => `"${line}"`);
  return [
    warning(
      'permission',
      step.line(job.line),
      `The job "${job.id}" sets no permissions, and a repository's default may be too little for ${action}.`,
      `Add "permissions:" with ${series(lines.sort())}.`,
    ),
  ];
}

/**
 * Reports what no `permissions:` line can grant to the workflow's token: reading teams, and writing to other
 * repositories.
 */
function beyondWorkflowToken(step: DocketStep, context: LintContext): Finding[] {
  const countsVotes =
    step.action === 'request'
      ? step.isOn('wait')
      : ['process-comment', 'sweep', 'close-issue'].includes(step.action ?? '');
  const gates = countsVotes || step.action === 'request' ? gatesOf(step, context) : [];
  const stages = gates.flatMap(({ rules }) => rules.stages);
  const inline = parseList(step.text('approvers') ?? '').map(readApprover);
  const named = [
    ...(countsVotes
      ? [...stages.flatMap(participantsOf), ...inline.filter((each) => typeof each === 'string')]
      : []),
    ...(step.action === 'request' ? gates.flatMap(({ settings }) => settings.requesters ?? []) : []),
  ];
  const teams = [...new Set(named.filter(teamOf).map(formatApprover))];
  const own = context.project.remote();
  const repos = [
    ...(countsVotes ? stages : []).flatMap(({ dispatches, promotions }) => [...dispatches, ...promotions]),
    ...(step.action === 'sync-record' ? [context.recordsOf(step)?.config ?? {}] : []),
  ].flatMap(({ repo }: { repo?: string }) =>
    repo && repo.toLowerCase() !== `${own?.owner ?? ''}/${own?.repo ?? ''}`.toLowerCase() ? repo : [],
  );
  const cannot = [
    ...(teams.length > 0 ? [`read ${series(teams, 3)}`] : []),
    ...(repos.length > 0 ? [`write to ${series([...new Set(repos)], 3)}`] : []),
  ];
  const fix = 'Give this step "app_id" and "app_private_key", or a "token" that can.';
  return cannot.map((operation) =>
    error('permission', step.at(), `The workflow's token cannot ${operation}.`, fix),
  );
}
