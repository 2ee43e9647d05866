import { writeKey } from '../../approval/sync-issue.js';
import { backoff } from '../../github/client.js';
import { applyEffects } from '../../github/effects.js';
import { type GitHubError, isUncertain } from '../../github/errors.js';
import type { Effect } from '../../state/effects.js';
import { Failure } from '../../text/failure.js';
import type { Step } from '../step.js';

const MAX_UNCERTAIN = 5;
const MAX_REPEATS = 8;
/** How often GitHub may fail at one write before it is given up. */
const MAX_FAILED_TRIES = 3;

/** No decision rests on these, so one that GitHub refuses is a warning. */
const isOptional = (effect: Effect): boolean =>
  effect.kind === 'comment'
    ? /<!-- docket:(reply|warning|reminder|escalation|turn) \S+ -->$/.test(effect.body)
    : !['edit', 'close', 'reopen'].includes(effect.kind);

/** GitHub's answer to these does not include the issue. They go first, so that the last write's answer does. */
const returnsNoIssue = ({ kind }: Effect): boolean => kind === 'delete-comment' || kind === 'create-label';

/** Writes to one request's issues, and keeps track of what GitHub would not take. */
export class IssueWriter {
  /** Set once it is plain that the token may not write to issues. */
  forbidden = false;
  /** The keys of the optional writes that GitHub would not take. */
  givenUp: readonly string[] = [];
  private readonly failedTries = new Map<string, number>();
  private uncertain = 0;
  private last = { batch: '', times: 0 };

  constructor(private readonly step: Step) {}

  /** The last effect's issue, with these fields, if the answer has it. */
  async send<Node>(effects: readonly Effect[], fields: string): Promise<Node | undefined> {
    const batch = effects.map(writeKey).join('\n');
    this.last = { batch, times: batch === this.last.batch ? this.last.times + 1 : 1 };
    if (this.last.times > MAX_REPEATS)
      throw new Failure(
        'github_unavailable',
        `Docket's writes to #${effects[0]?.issue.number ?? ''} do not stay. Re-run the job.`,
      );
    try {
      const ordered = [
        ...effects.filter(returnsNoIssue),
        ...effects.filter((effect) => !returnsNoIssue(effect)),
      ];
      const { failed, issue } = await applyEffects<Node>(this.step.github, ordered, fields);
      for (const { effect, error } of failed) this.note(effect, error);
      this.uncertain = 0;
      if (failed.some(({ error }) => isUncertain(error))) await this.step.clock.sleep(backoff(1));
      return issue;
    } catch (error) {
      if (!isUncertain(error) || ++this.uncertain === MAX_UNCERTAIN) throw error;
      await this.step.clock.sleep(backoff(this.uncertain));
      return undefined;
    }
  }

  private note(effect: Effect, error: GitHubError): void {
    this.forbidden = error.reason === 'missing_permission';
    if (this.forbidden) throw error;
    const key = writeKey(effect);
    const times = (this.failedTries.get(key) ?? 0) + 1;
    this.failedTries.set(key, times);
    if (isUncertain(error) && times < MAX_FAILED_TRIES) return;
    if (!isOptional(effect)) throw error;
    this.givenUp = [...this.givenUp, key];
    // Another run may have deleted the comment, or made the label, a moment before.
    if (error.status !== 404 && effect.kind !== 'create-label') this.step.log.warning(error.message);
  }
}
