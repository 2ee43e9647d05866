import { stringify } from 'yaml';
import type { Random } from '../engine/random.js';

/** rita is an approver too, but she makes the request. dave can write, and is no approver. */
export const VOTERS = ['alice', 'bob', 'carol'];
export const REQUESTER = 'rita';
export const OUTSIDER = 'dave';

export const TIMER_MINUTES = 5;
export const EXPIRY_MINUTES = 10;
/** The hour, UTC. A schedule starts at 9. */
export const WINDOW_OPENS = 9.5;

/** The gate of one schedule. */
export interface Rules {
  readonly kind: 'plain' | 'one step' | 'pipeline' | 'sub-issues';
  readonly need: number;
  /** How the policy names its approvers. */
  readonly cast: keyof typeof CASTS;
  /** Whether each stage is automatic. */
  readonly stages: readonly boolean[];
  /** On every stage that takes votes. */
  readonly guard?: keyof typeof GUARDS;
  /** Whether approval makes a tag, a deployment, a dispatch and a comment. */
  readonly ships: boolean;
}

export function rulesOf(random: Random): Rules {
  const kind = random.pick([
    'plain',
    'plain',
    'plain',
    'one step',
    'pipeline',
    'pipeline',
    'sub-issues',
  ] as const);
  const staged = kind === 'pipeline' || kind === 'sub-issues';
  const hold = random.pick(['freeze', 'freeze', 'check', 'window'] as const);
  const guard = random.pick([undefined, undefined, 'timer', hold, staged ? undefined : 'expiry'] as const);
  const cast = random.pick(['logins', 'logins', 'team', 'role'] as const);
  const stages = staged ? [false, ...(random.chance(0.3) ? [true] : []), false] : [false];
  const need = random.between(1, 2);
  return kind === 'one step'
    ? { kind, need, cast: 'logins', stages, ships: false }
    : { kind, need, cast, stages, guard, ships: random.chance(0.7) };
}

export const stageName = ({ stages }: Rules, stage: number): string =>
  stage === stages.length - 1 ? 'production' : stage === 0 ? 'test' : 'canary';

const CASTS = { logins: [...VOTERS, REQUESTER], team: ['team:sre'], role: ['role:maintain'] };

const GUARDS = {
  timer: { wait_timer: `${TIMER_MINUTES}m` },
  freeze: { freeze_label: 'freeze' },
  check: { required_checks: ['test'] },
  window: { windows: [{ days: 'mon-sun', hours: '09:30-23:59' }] },
  expiry: { expires_after: `${EXPIRY_MINUTES}m` },
};

export function policyFile(rules: Rules): string {
  const { kind, need, cast, stages, guard, ships } = rules;
  const guards = guard && GUARDS[guard];
  const pipeline = {
    stages: stages.map((automatic, at) => ({
      name: stageName(rules, at),
      ...(ships && { environment: stageName(rules, at), create_tag: at === stages.length - 1 }),
      ...(automatic ? { auto_approve: true } : guards),
    })),
  };
  const shipping = {
    tagging: { start_version: 'v1.0.0', auto_increment: 'patch' },
    comment: 'Shipping it.',
    dispatch: { workflow: 'deploy.yml' },
  };
  const deploy = {
    require: [{ approvers: CASTS[cast], min_approvals: need }],
    on_approved: { close_issue: true, ...(ships && shipping) },
    ...(stages.length > 1 ? { pipeline } : guards),
    ...(kind === 'sub-issues' && { approval_mode: 'sub_issues' }),
  };
  return stringify({ version: 1, workflows: { deploy } }, { aliasDuplicateObjects: false });
}

export const requestInputs = ({ kind, need, ships, stages }: Rules): Record<string, string | number> =>
  kind === 'one step'
    ? { action: 'request', approvers: [...VOTERS, REQUESTER].join(), min_approvals: need, ...WAITING }
    : { action: 'request', ...(ships && stages.length === 1 && { environment: 'production' }) };

export const WAITING = { wait: 'true', timeout: '25m', poll_interval: '4m', fail_unless_approved: 'false' };
