import { rulesOf, stagesOf } from '../../approval/config/rules.js';
import type { Config, Requirement, WorkflowConfig } from '../../approval/config/schema.js';
import { guardNeeds } from '../../approval/guards/index.js';
import { isLogin } from '../../approval/roster.js';
import type { Source, Stage } from '../../approval/terms.js';
import { count, series } from '../../text/markdown.js';
import { Scenario, UNKNOWN_ORG, formatApprover } from '../explain/scenario.js';
import type { LoadedConfig } from './config-file.js';
import { error, type Finding, type FileLine, warning } from './finding.js';

/** Policies that no votes could meet. Teams and roles are taken to be large enough. */
export function checkMeetable(policy: LoadedConfig<Config>): Finding[] {
  const { config } = policy;
  const byPolicy = new Map(
    Object.keys(config.policies ?? {}).map((name) => [
      name,
      checkRequirement(config, { policy: name }, policy.at('policies', name)),
    ]),
  );
  const inWorkflows = Object.entries(config.workflows).flatMap(([name, workflow]) => {
    const at = (...path: PropertyKey[]): FileLine => policy.at('workflows', name, ...path);
    const requirements = [
      ...(workflow.require ?? []).map((each, index) => [each, at('require', index)] as const),
      ...stagesOf(workflow).map((each, index) => [each, at('pipeline', 'stages', index)] as const),
    ].filter(([each]) => (each.policy ?? each.approvers) && !byPolicy.get(each.policy ?? '')?.length);
    const found = requirements.flatMap(([each, place]) => checkRequirement(config, each, place));
    const barred = found.length > 0 ? [] : barredRequesters(config, workflow, at('requesters'));
    return [...found, ...barred, ...expiresBeforeTimer(config, workflow, at)];
  });
  return [...[...byPolicy.values()].flat(), ...inWorkflows];
}

function isMeetable(config: Config, workflow: WorkflowConfig, requester?: string): boolean {
  const scenario = new Scenario(rulesOf(config, '', workflow, UNKNOWN_ORG), UNKNOWN_ORG, { requester });
  return scenario.terms.stages.every((stage) => {
    const { policy, people } = scenario.policyAndPeople(stage);
    return stage.groups.length === 0 || policy.metBy(people) !== undefined;
  });
}

export function checkRequirement(config: Config, requirement: Requirement, place: FileLine): Finding[] {
  const workflow = { require: [requirement] };
  if (isMeetable(config, workflow)) return [];
  const [group] = rulesOf(config, '', workflow, UNKNOWN_ORG).stages[0]?.groups ?? [];
  const sources = group?.paths.flat() ?? [];
  const short = sources.filter(
    ({ need, approvers }) => need !== 'all' && approvers.every(isLogin) && need > approvers.length,
  );
  const needs = ({ need, approvers }: Source): string =>
    `${need === 'all' ? need : count(need, 'approval')} of ${series(approvers.map(formatApprover))}`;
  const why =
    short.length > 0
      ? short.map(needs).join('; and ')
      : `${sources.map(needs).join('; and ')}, each from other people`;
  const what = requirement.policy ? `the policy "${requirement.policy}"` : 'this requirement';
  return [
    error(
      'unmeetable',
      place,
      `Nobody could meet ${what}: it needs ${why}.`,
      'Add approvers, or lower min_approvals.',
    ),
  ];
}

/** A requester's own vote does not count, which can leave too few. */
function barredRequesters(config: Config, workflow: WorkflowConfig, place: FileLine): Finding[] {
  const { requesters = [] } = workflow;
  const barred = requesters.filter((name) => isLogin(name) && !isMeetable(config, workflow, name));
  if (barred.length === 0 || !isMeetable(config, workflow)) return [];
  return [
    (barred.length === requesters.length ? error : warning)(
      'unmeetable',
      place,
      `A request by ${series(barred, 20, 'or')} could never be approved, because a requester's vote does not count.`,
      'Add approvers, lower min_approvals, or set defaults.allow_self_approval.',
    ),
  ];
}

/** A hold does not pause `expires_after`, so a longer `wait_timer` means that the request always expires. */
function expiresBeforeTimer(
  config: Config,
  workflow: WorkflowConfig,
  at: (...path: PropertyKey[]) => FileLine,
): Finding[] {
  const { stages, expiresAfter } = rulesOf(config, '', workflow, UNKNOWN_ORG);
  const holdTime = (stage: Stage): number => Math.max(0, ...guardNeeds(stage).map(({ time = 0 }) => time));
  const total = stages.reduce((sum, stage) => sum + holdTime(stage), 0);
  const stage = stages.findIndex((each) => holdTime(each) >= (each.expiresAfter ?? Infinity));
  const owner =
    total >= (expiresAfter ?? Infinity) ? [] : stage === -1 ? undefined : ['pipeline', 'stages', stage];
  if (!owner) return [];
  // With `override`, someone can still skip the timer.
  const finding = stages.some(({ override }) => override) ? warning : error;
  const message = 'The request expires before wait_timer has run out.';
  return [
    finding(
      'unmeetable',
      at(...owner, 'expires_after'),
      message,
      'Make expires_after the longer of the two.',
    ),
  ];
}
