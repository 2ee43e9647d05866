import { onTestFinished } from 'vitest';
import { Sandbox, type SandboxOptions } from '../../src/sandbox/sandbox.js';
import { commentsOn } from '../../src/sandbox/world/model.js';

/** A sandbox that lasts as long as the test, and fails it if it was asked anything that it does not know. */
export async function sandbox(setup: SandboxOptions = {}) {
  const github = await Sandbox.start(setup);
  onTestFinished(() => github.stop());
  return github;
}

/** What Apps have said on an issue. */
export const replies = (github: Sandbox, number) =>
  commentsOn(github.issue(number))
    .filter(({ author }) => author.kind === 'Bot')
    .map(({ body }) => body);

export const labels = (github: Sandbox, number) =>
  github
    .issue(number)
    .labels.map(({ name }) => name)
    .sort();

/** The requests of a run that count against the rate limit. */
export const cost = (ran) => ran.requests.filter(({ status }) => status !== 304).length;

/** The GraphQL points that a run spent. */
export const points = (ran) => ran.requests.reduce((sum, request) => sum + (request.points ?? 0), 0);
