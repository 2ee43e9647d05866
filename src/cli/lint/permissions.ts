import { readApprover } from '../../approval/config/fields.js';
import { participantsOf, teamOf } from '../../approval/roster.js';
import { series } from '../../text/markdown.js';
import { parseList } from '../../text/scalars.js';
import { spelled } from '../explain/scenario.js';
import type { Grant } from '../workflows/workflow.js';
import { error, type Finding, warning } from './finding.js';
import { gatesOf, type Need, needsOf } from './needs.js';
import type { Survey } from './survey.js';
import type { Use } from './use.js';

/** Whether a step's token can do its work. Nothing is known of a token that the step is given. */
export const checkPermissions = (use: Use, survey: Survey): Finding[] => [
  ...(use.hasWorkflowToken ? lacking(use, needsOf(use, survey)) : []),
  ...(use.hasWorkflowToken && !use.has('app_id') ? outOfReach(use, survey) : []),
];

function grants({ scopes }: Grant, line: Need['line']): boolean {
  const [scope = '', level] = line.split(': ');
  return scopes[scope] === 'write' || scopes[scope] === level;
}

/** One need for each scope: a hard one before a soft one, and `write` before `read`. */
function strongest(needs: readonly Need[]): Need[] {
  const weight = ({ soft, line }: Need): number => (soft ? 0 : 2) + (line.endsWith('write') ? 1 : 0);
  const scoped = needs
    .toSorted((a, b) => weight(a) - weight(b))
    .map((need) => [need.line.split(':')[0], need] as const);
  return [...new Map(scoped).values()];
}

function lacking(use: Use, needs: readonly Need[]): Finding[] {
  const { job, workflow, action = '' } = use;
  const grant = job.permissions ?? workflow.permissions;
  if (grant)
    return strongest(needs.filter(({ line }) => !grants(grant, line))).map(({ line, why, soft }) =>
      (soft ? warning : error)(
        'permission',
        use.line(grant.line),
        `The job "${job.id}" lacks a permission that ${action} needs to ${why}.`,
        `Add "${line}" here.`,
      ),
    );

  // The least that a repository's settings give is `contents: read`.
  if (use.isCalled || needs.every(({ line }) => line === 'contents: read')) return [];
  const lines = strongest(needs.map((need) => ({ ...need, soft: false }))).map(({ line }) => `"${line}"`);
  return [
    warning(
      'permission',
      use.line(job.line),
      `The job "${job.id}" sets no permissions, and a repository's default may be too little for ${action}.`,
      `Add "permissions:" with ${series(lines.sort())}.`,
    ),
  ];
}

/** What no line of `permissions:` gives: teams, and other repositories. */
function outOfReach(use: Use, survey: Survey): Finding[] {
  const counts =
    use.action === 'request'
      ? use.isOn('wait')
      : ['process-comment', 'sweep', 'close-issue'].includes(use.action ?? '');
  const gates = counts || use.action === 'request' ? gatesOf(use, survey) : [];
  const stages = gates.flatMap(({ rules }) => rules.stages);
  const inline = parseList(use.text('approvers') ?? '').map(readApprover);
  const named = [
    ...(counts
      ? [...stages.flatMap(participantsOf), ...inline.filter((each) => typeof each === 'string')]
      : []),
    ...(use.action === 'request' ? gates.flatMap(({ settings }) => settings.requesters ?? []) : []),
  ];
  const teams = [...new Set(named.filter(teamOf).map(spelled))];
  const own = survey.project.remote();
  const repos = [
    ...(counts ? stages : []).flatMap(({ dispatches, promotions }) => [...dispatches, ...promotions]),
    ...(use.action === 'sync-record' ? [survey.recordsOf(use)?.config ?? {}] : []),
  ].flatMap(({ repo }: { repo?: string }) =>
    repo && repo.toLowerCase() !== `${own?.owner ?? ''}/${own?.repo ?? ''}`.toLowerCase() ? repo : [],
  );
  const cannot = [
    ...(teams.length > 0 ? [`read ${series(teams, 3)}`] : []),
    ...(repos.length > 0 ? [`write to ${series([...new Set(repos)], 3)}`] : []),
  ];
  const fix = 'Give this step "app_id" and "app_private_key", or a "token" that can.';
  return cannot.map((deed) => error('permission', use.at(), `The workflow's token cannot ${deed}.`, fix));
}
