import { expect } from 'vitest';
import { stringify } from 'yaml';
import type { Sandbox, SandboxOptions } from '../../src/sandbox/sandbox.js';
import { reportCheck } from '../../src/sandbox/api/checks.js';
import { deploymentsIn } from '../../src/sandbox/api/deployments.js';
import { commitOf } from '../../src/sandbox/world/git.js';
import { labels, replies, sandbox } from './sandbox.js';

export const PEOPLE = {
  rita: 'write',
  alice: 'write',
  bob: 'write',
  carol: 'write',
  dave: 'write',
  ada: 'admin',
} as const;

export const ONE = { require: [{ approvers: ['alice', 'bob', 'carol'], min_approvals: 1 }] };
export const TWO = { require: [{ approvers: ['alice', 'bob', 'carol'], min_approvals: 2 }] };
export const RELEASE = { on_approved: { create_tag: true, close_issue: true, comment: 'Shipping {{tag}}.' } };

/** A policy file with one workflow, `deploy`. */
export const policyFile = (workflow, rest = {}) =>
  stringify({ version: 1, workflows: { deploy: workflow }, ...rest }, { aliasDuplicateObjects: false });

/** A repository with a policy file, and the steps that its workflows would run. */
export class Gate {
  number = 1;
  /** Given to every step. */
  inputs = {};

  constructor(readonly github: Sandbox) {}

  step(action, inputs = {}, options = {}) {
    return this.github.run({ action, ...this.inputs, ...inputs }, options);
  }

  async request(inputs = {}, options = {}) {
    const ran = await this.step('request', { version: '1.2.0', ...inputs }, { actor: 'rita', ...options });
    this.number = Number(ran.outputs.issue_number) || this.number;
    return ran;
  }

  /** A comment whose run has not happened. */
  comment(login, text, number = this.number) {
    return this.github.as(login).comment(number, text);
  }

  process(event, inputs = {}, options = {}) {
    return this.step('process-comment', inputs, { event, ...options });
  }

  say(login, text, number = this.number) {
    return this.process(this.comment(login, text, number));
  }

  close(login, number = this.number, reason?) {
    return this.step('close-issue', {}, { event: this.github.as(login).close(number, reason) });
  }

  check(inputs = {}, options = {}) {
    return this.step('check', { issue_number: this.number, ...inputs }, options);
  }

  sweep(after = '0', inputs = {}) {
    this.github.advance(after);
    return this.step('sweep', inputs);
  }

  /** The check `test` ends so on the head of `main`. */
  checks(result) {
    reportCheck(this.github.world, { kind: 'CheckRun', sha: this.head, name: 'test', result });
  }

  /** Options for a step that waits: one of these things happens in each of its first pauses. */
  meanwhile(...acts) {
    const sleep = async (ms) => {
      this.github.advance(ms);
      await acts.shift()?.();
    };
    return { sleep };
  }

  /** Kills the run that sends this text to GitHub, once GitHub has taken it. */
  killAfterWriting(text) {
    this.github.killAfter({ when: ({ write, body }) => write && JSON.stringify(body ?? '').includes(text) });
  }

  get issue() {
    return this.github.issue(this.number);
  }

  get open() {
    return this.issue.closedAt === null;
  }

  get replies() {
    return replies(this.github, this.number);
  }

  get labels() {
    return labels(this.github, this.number);
  }

  get head() {
    return commitOf(this.github.repo.git.resolve('HEAD', 'main'))!.sha;
  }

  /** Each tag's commit, by name. */
  get tags() {
    const refs = [...this.github.repo.git.refs].filter(([name]) => name.startsWith('refs/tags/'));
    return Object.fromEntries(refs.map(([name, target]) => [name.slice(10), commitOf(target)!.sha]));
  }

  get deployments() {
    return deploymentsIn(this.github.world, this.github.repo).map(({ environment, statuses }) => [
      environment,
      ...statuses.map(({ state }) => state),
    ]);
  }

  get dispatches() {
    return this.github.world.webhooks
      .filter(({ name }) => name.endsWith('_dispatch'))
      .map(({ payload }) => payload);
  }

  file(path, ref = 'HEAD', repo = this.github.repo) {
    const blob = repo.git.resolve(`${ref}:${path}`, 'main');
    return blob?.kind === 'Blob' ? blob.bytes.toString() : undefined;
  }
}

/** `policy` is a workflow, or the text of a whole file. */
export async function repository(policy, { files, people, ...setup }: SandboxOptions = {}) {
  const text = typeof policy === 'string' ? policy : policy && policyFile(policy);
  const all = { ...(text && { '.github/approvals.yml': text }), ...files };
  return new Gate(await sandbox({ ...setup, people: { ...PEOPLE, ...people }, files: all }));
}

/** With rita's request made. */
export async function requested(policy = ONE as object | string, inputs = {}, setup: SandboxOptions = {}) {
  const gate = await repository(policy, setup);
  const ran = await gate.request(inputs);
  expect(ran.exitCode, ran.log).toBe(0);
  return gate;
}

/** `status/reason`, or the log if the step broke in a way that Docket did not foresee. */
export const said = ({ outputs, log }) =>
  outputs.reason === 'internal_error' ? log : `${outputs.status}/${outputs.reason}`;

export const decisionsOf = (ran) => JSON.parse(ran.outputs.decisions);

/** The `decisions` output, each as `#1 approved` or, in a pipeline, `#1 qa approved`. */
export const listed = (ran) =>
  JSON.parse(ran.outputs.decisions || '[]').map(({ issue_number, stage, status }) =>
    [`#${issue_number}`, stage, status].filter(Boolean).join(' '),
  );

/** A policy file with these workflows. */
export const policyOf = (workflows) => policyFile(undefined, { workflows });

/** A workflow that an `exclusive` stage for `production` has to wait for. */
export const HOTFIX = { hotfix: ONE };

/** Each guard's keys and reason. `hold` makes it hold a stage for `production`, and returns what lets the stage go. */
export const GUARDS = [
  {
    name: 'wait_timer',
    keys: { wait_timer: '30m' },
    reason: 'wait_timer',
    hold: (gate) => () => gate.github.advance('30m'),
  },
  {
    name: 'windows',
    keys: { windows: { hours: '08:00-20:00' } },
    reason: 'outside_window',
    hold({ github }) {
      github.advance('12h');
      return () => github.advance('12h');
    },
  },
  {
    name: 'freeze_label',
    keys: { freeze_label: 'freeze' },
    reason: 'frozen',
    hold({ github }) {
      const { number } = github.as('ada').open({ title: 'Sale week', labels: ['freeze'] });
      return () => github.as('ada').close(number);
    },
  },
  {
    name: 'required_checks',
    keys: { required_checks: ['test'] },
    reason: 'checks_not_green',
    hold(gate) {
      gate.checks('FAILURE');
      return () => gate.checks('SUCCESS');
    },
  },
  {
    name: 'exclusive',
    keys: { exclusive: true },
    reason: 'deploy_in_progress',
    async hold(gate) {
      const inputs = { workflow: 'hotfix', environment: 'production' };
      const { issue_number } = (await gate.step('request', inputs)).outputs;
      expect(said(await gate.say('alice', 'approve', Number(issue_number)))).toBe('approved/policy_met');
      return () => gate.step('report', { issue_number, outcome: 'success' });
    },
  },
];

const ONE_STAGE = { pipeline: { stages: [{ name: 'prod', is_final: true }] } };

/** The keys that make a workflow plain, a pipeline of one stage, or that with a sub-issue. */
export const MODES = [
  ['plain', {}],
  ['pipeline', ONE_STAGE],
  ['sub-issues', { ...ONE_STAGE, approval_mode: 'sub_issues' }],
] as const;
