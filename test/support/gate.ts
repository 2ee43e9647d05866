import { expect } from 'vitest';
import { stringify } from 'yaml';
import type { Sandbox, SandboxOptions } from '../../src/sandbox/sandbox.js';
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
