import type { SandboxOptions } from '../../../src/sandbox/sandbox.js';
import { type Comment, commentsOn, type Issue } from '../../../src/sandbox/world/model.js';
import type { Random } from './random.js';
import type { Scheduler } from './scheduler.js';

/** A repository, and what people do in it. `play` throws when a promise is broken. */
export type Scenario = (random: Random) => {
  readonly setup: SandboxOptions;
  play(scheduler: Scheduler): Promise<void>;
};

export const isDockets = ({ author }: Issue | Comment): boolean => author.kind === 'Bot';

/** Docket's comments on an issue. */
export const saidOn = (issue: Issue): string[] =>
  commentsOn(issue)
    .filter(isDockets)
    .map(({ body }) => body);

export const stands = (comment: Comment): boolean => comment.issue.timeline.includes(comment);

export const untouched = (comment: Comment): boolean => stands(comment) && comment.edits.length === 0;

export const labelsOf = (issue: Issue): string[] => issue.labels.map(({ name }) => name);

/** A writer ticks a box, wipes the body, or puts back an older one with the state that it had. */
export function tamperWith(issue: Issue, login: string, scheduler: Scheduler): void {
  const { random, github } = scheduler;
  const [how, body] = random.pick([
    ['adds to', `- [x] Checked\n${issue.body}`],
    ['wipes', 'Gone.'],
    ['puts an older body back in', issue.edits.length > 0 ? random.pick(issue.edits).text : issue.body],
  ]);
  scheduler.note(`${login} ${how} #${issue.number}`);
  github.as(login).edit(issue.number, () => body);
}
