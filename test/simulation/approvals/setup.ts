import { stringify } from 'yaml';
import type { JobOptions, StepInputs } from '../../../src/sandbox/runner/job.js';
import type { Random } from '../engine/random.js';

/** Draws a repository's policies, and the steps of its workflows that ask and decide. */

/** rita is an approver too, but it is her change. dave can write, and is no approver. */
export const VOTERS = ['alice', 'bob', 'carol'];
export const REQUESTER = 'rita';
export const OUTSIDER = 'dave';

export const TIMER_MINUTES = 5;
export const EXPIRY_MINUTES = 10;
/** The hour, UTC. A schedule starts at 9. */
export const WINDOW_OPENS = 9.5;
export const VERSION = 'v2.0.0';
/** The branch on which the deploy is dispatched. */
export const DEPLOY_BRANCH = 'deploys';

const CASTS = { logins: [...VOTERS, REQUESTER], team: ['team:sre'], role: ['role:maintain'] };

const GUARDS = {
  timer: { wait_timer: `${TIMER_MINUTES}m` },
  freeze: { freeze_label: 'freeze' },
  check: { required_checks: ['test'] },
  window: { windows: [{ days: 'mon-sun', hours: '09:30-23:59' }] },
};
export type Guard = keyof typeof GUARDS;

export interface Stage {
  /** In a pipeline that has environments, its environment too. */
  readonly name: string;
  readonly automatic: boolean;
  readonly guard?: Guard;
}

export interface Policy {
  readonly kind: 'plain' | 'one step' | 'pipeline' | 'sub-issues';
  readonly need: number;
  /** How it names its approvers. */
  readonly cast: keyof typeof CASTS;
  readonly stages: readonly Stage[];
  readonly expires: boolean;
  /** Whether approval makes a tag, a deployment, a dispatch and a comment. */
  readonly ships: boolean;
}

/** A step that makes requests. */
export interface Asker {
  /** The inputs by which another step can name its requests. */
  readonly names: StepInputs;
  readonly inputs: StepInputs;
  readonly place: JobOptions;
}

export interface Setup {
  readonly policy: Policy;
  /** The one thing that tells two asking steps apart. */
  readonly difference?: keyof typeof PAIRS;
  readonly askers: readonly Asker[];
  /** Whether the second starts only once the first has succeeded. */
  readonly inTurn: boolean;
  readonly startedBy: 'rita' | 'a bot' | 'a bot that names rita' | "a bot's push of rita's commit";
  /** What each of the steps names that a comment, a close or the sweep's schedule starts. */
  readonly deciders: readonly StepInputs[];
  /** Whether a deciding job goes on to `report` what it was given. */
  readonly reports: boolean;
  /** The effect that people can make fail. */
  readonly breakable?: 'tag' | 'dispatch';
}

const ASK_THE_SAME = { names: {}, inputs: {}, place: {} };
const naming = (name: string, ...values: string[]): Asker[] =>
  values.map((value) => ({ ...ASK_THE_SAME, names: { [name]: value } }));
const placed = (...places: JobOptions[]): Asker[] => places.map((place) => ({ ...ASK_THE_SAME, place }));

const PAIRS = {
  'policy workflow': naming('workflow', 'deploy', 'migrate'),
  'policy file': naming('config_path', '.github/approvals.yml', '.github/other.yml'),
  environment: naming('environment', 'staging', 'production'),
  key: naming('key', 'web', 'payments'),
  vars: naming('vars', '{"region": "eu"}', '{"region": "us"}'),
  'matrix leg': ['{"os": "linux"}', '{"os": "mac"}'].map((matrix) => ({
    ...ASK_THE_SAME,
    inputs: { matrix },
  })),
  job: placed({ job: 'first' }, { job: 'second' }),
  step: placed({ step: 'first' }, { step: 'second' }),
  /** Of one reusable workflow. GitHub tells the two nothing that differs. */
  call: placed({ calledWorkflow: 'gate.yml' }, { calledWorkflow: 'gate.yml' }),
  /** Both run for one pull request. */
  'workflow file': placed({ workflow: 'web.yml' }, { workflow: 'api.yml' }),
  /** A double click. */
  run: placed({}, {}),
};

export function drawSetup(random: Random): Setup {
  const differences = [...Object.keys(PAIRS), 'step', 'call'] as (keyof typeof PAIRS)[];
  const difference = random.chance(0.35) ? random.pick(differences) : undefined;
  const policy = drawPolicy(random, difference);
  const breakable = random.pick([undefined, 'tag', 'dispatch'] as const);
  const bots = ['a bot', 'a bot that names rita', "a bot's push of rita's commit"] as const;
  const askers = (difference ? PAIRS[difference] : [ASK_THE_SAME]).map((asker) => ({
    ...asker,
    names: policy.kind === 'one step' ? asker.names : { workflow: 'deploy', ...asker.names },
  }));
  // An older server does not say that a job is in a reusable workflow, so there a call needs its `key`.
  const called = difference === 'key' && { calledWorkflow: 'gate.yml', olderServer: random.chance(0.5) };
  const named = askers.map(({ names }) => names);
  const byStage = policy.stages.map(({ name }) => ({ environment: name }));
  return {
    policy,
    difference,
    askers: called && random.chance(0.5) ? askers.map((asker) => ({ ...asker, place: called })) : askers,
    inTurn: difference === 'step' || random.chance(0.4),
    startedBy: difference !== 'workflow file' && random.chance(0.3) ? random.pick(bots) : 'rita',
    deciders: random.weighted<StepInputs[]>([
      [3, [{}]],
      [2, named.slice(0, 1)],
      [JSON.stringify(named[0]) === JSON.stringify(named.at(-1)) ? 0 : 4, named],
      [policy.ships && byStage.length > 1 ? 1.5 : 0, byStage],
    ]),
    reports: random.chance(policy.stages.length > 1 ? 0.4 : 0.1),
    breakable: policy.ships && !difference ? breakable : undefined,
  };
}

function drawPolicy(random: Random, difference: Setup['difference']): Policy {
  const looksSame = difference === 'step' || difference === 'call';
  const needsFile = difference === 'policy workflow' || difference === 'policy file';
  const staged = difference === 'environment' || difference === 'call' ? 0 : difference ? 0.3 : 1;
  const kind = random.weighted<Policy['kind']>([
    [3, 'plain'],
    [needsFile ? 0 : looksSame ? 5 : 0.6, 'one step'],
    [2.4 * staged, 'pipeline'],
    [1.2 * staged, 'sub-issues'],
  ]);
  const need = random.pick([1, 1, 2]);
  if (kind === 'one step')
    return {
      kind,
      need,
      cast: 'logins',
      stages: [{ name: '', automatic: false }],
      expires: false,
      ships: false,
    };

  const hold = random.pick(['freeze', 'freeze', 'check', 'window'] as const);
  const guard = random.pick([undefined, undefined, 'timer', hold] as const);
  const guarded = random.pick(['voted', 'automatic', 'all']);
  const shapes = ['vote vote', 'vote vote', 'vote auto', 'vote auto', 'vote auto vote', 'auto vote'];
  const shape = (kind === 'plain' ? 'vote' : random.pick(shapes)).split(' ');
  const stages = shape.map((how, at) => {
    const automatic = how === 'auto';
    const spared = shape.includes('auto') && guarded === (automatic ? 'voted' : 'automatic');
    const name = at === shape.length - 1 ? 'production' : at === 0 ? 'test' : 'canary';
    return { name, automatic, guard: spared ? undefined : guard };
  });
  const cast = random.pick(['logins', 'logins', 'logins', 'team', 'role'] as const);
  const expires = kind === 'plain' && !guard && random.chance(0.3);
  return { kind, need, cast, stages, expires, ships: random.chance(difference ? 0.3 : 0.6) };
}

export function filesOf({ policy, difference }: Setup): Record<string, string> {
  const { kind, need, cast, stages, expires, ships } = policy;
  const guardsOf = (stage?: Stage): object | undefined => stage?.guard && GUARDS[stage.guard];
  const pipeline = {
    stages: stages.map((stage) => ({
      name: stage.name,
      ...(ships && { environment: stage.name, create_tag: stage === stages.at(-1) }),
      ...(stage.automatic && { auto_approve: true }),
      ...guardsOf(stage),
    })),
  };
  const shipping = {
    tagging: { start_version: 'v1.0.0', auto_increment: 'patch' },
    comment: 'Shipping it.',
    dispatch: { workflow: 'deploy.yml', ref: DEPLOY_BRANCH, inputs: { issue: '{{issue_number}}' } },
  };
  const deploy = {
    require: [{ approvers: CASTS[cast], min_approvals: need }],
    on_approved: { close_issue: true, ...(ships && shipping) },
    ...(stages.length > 1 ? { pipeline } : guardsOf(stages[0])),
    ...(expires && { expires_after: `${EXPIRY_MINUTES}m` }),
    ...(kind === 'sub-issues' && { approval_mode: 'sub_issues' }),
  };
  const workflows = { deploy, ...(difference === 'policy workflow' && { migrate: deploy }) };
  const text = stringify({ version: 1, workflows }, { aliasDuplicateObjects: false });
  return {
    '.github/approvals.yml': text,
    ...(difference === 'policy file' && { '.github/other.yml': text }),
    '.github/workflows/deploy.yml': 'on: workflow_dispatch\n',
  };
}

export function requestInputs({ policy, startedBy, breakable }: Setup, asker: Asker): StepInputs {
  const { kind, need, ships } = policy;
  return {
    action: 'request',
    ...(kind === 'one step' && { approvers: CASTS.logins.join(), min_approvals: need, ...waitFor('20m') }),
    ...(kind === 'plain' && ships && { environment: 'production' }),
    ...(startedBy === 'a bot that names rita' && { requester: REQUESTER }),
    ...(breakable === 'tag' && { version: VERSION }),
    ...asker.names,
    ...asker.inputs,
  };
}

export const waitFor = (timeout: string): StepInputs => ({
  wait: true,
  timeout,
  poll_interval: '6m',
  fail_unless_approved: false,
});
