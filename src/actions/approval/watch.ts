import { hasLapsed } from '../../approval/claims.js';
import { reminders } from '../../approval/feedback.js';
import { requestFormat } from '../../approval/format.js';
import { needsOf } from '../../approval/needs.js';
import type { Facts } from '../../approval/snapshot.js';
import { worthTrying } from '../../approval/sync-issue.js';
import { targetOf } from '../../approval/terms.js';
import { checksLookup } from '../../github/approval/checks.js';
import { pollChangedIssues, type PolledIssue, pollIssue } from '../../github/approval/watch.js';
import { askFor } from '../../github/lookup.js';
import { blockLine } from '../../state/block.js';
import { sameLogin } from '../../state/thread.js';
import { MINUTE, SECOND } from '../../text/time.js';
import { firstStateIn } from './find.js';
import type { RequestSession } from './session.js';

/** An edit or a new member of a team changes no ETag, so the request is read this often anyway. */
const MAX_READ_INTERVAL = 15 * MINUTE;
/** Neither of those can end a hold, and the read at its end sees them. */
const MAX_READ_INTERVAL_IF_HELD = 30 * MINUTE;
/** How often to poll what a hold waits for, if no clock ends it. */
const HOLD_POLL_INTERVAL = 45 * SECOND;

/** A verdict that this step cannot carry out is read at so many polls, while another run has the chance to. */
export const GRACE = 4;

/** Tells a waiting step when its request is worth reading again. Reading costs GraphQL points, and polling does not. */
export class Watch {
  private readonly seen = new Map<string, unknown>();
  private readsOwed = 0;
  private holdsPolledAt = -Infinity;
  private lastReportAt = '';
  private phase = { name: '', polls: 0 };

  constructor(private readonly session: RequestSession) {}

  /** One poll. */
  async isDue(): Promise<boolean> {
    const { step, request, progress } = this.session;
    for (const number of [request.thread.number, request.state.subIssues[progress.stage] ?? []].flat())
      this.note(`#${number}`, (await this.poll(number))?.etag);
    const now = step.clock.now();
    const pollsHolds =
      progress.holds.some(({ until }) => until === undefined) &&
      now >= this.holdsPolledAt + HOLD_POLL_INTERVAL;
    if (pollsHolds) {
      await this.pollOtherRequests();
      if ((await this.hasLabelGone()) || (await this.haveChecksPassed())) this.readsOwed ||= 1;
      this.holdsPolledAt = now;
    }

    const name = `${progress.stage} ${progress.phase}`;
    this.phase = { name, polls: name === this.phase.name ? this.phase.polls + 1 : 1 };
    const owed = this.readsOwed > 0;
    if (owed) this.readsOwed--;
    return owed || (!!progress.verdict && this.phase.polls <= GRACE) || this.isDueByTime(now);
  }

  /** A read can lag behind the poll that announced a change, so a change is read twice. The first sight counts as one. */
  private note(what: string, value: unknown): void {
    if (!this.seen.has(what) || this.seen.get(what) !== value) this.readsOwed = 2;
    this.seen.set(what, value);
  }

  private poll(number: number): ReturnType<typeof pollIssue> {
    return pollIssue(this.session.step.github, this.session.step.run.repo, number);
  }

  private isDueByTime(now: number): boolean {
    const { request, progress, writer } = this.session;
    const { holds, deadline } = progress;
    const times = [
      request.now + (progress.phase === 'held' ? MAX_READ_INTERVAL_IF_HELD : MAX_READ_INTERVAL),
      ...(deadline === undefined ? [] : [Date.parse(deadline) + SECOND]),
      ...holds.flatMap(({ until }) => until ?? []),
    ];
    const due = worthTrying(
      request.tried.givenUp,
      reminders({ ...request, now }, progress).map(({ effect }) => effect),
    );
    return (
      (due.length > 0 && !writer.forbidden) ||
      (progress.phase === 'claimed' && hasLapsed(progress.claim, now)) ||
      times.some((time) => request.now < time && time <= now)
    );
  }

  private async hasLabelGone(): Promise<boolean> {
    for (const [label, number] of this.session.request.facts.labelled) {
      const issue = await this.poll(number);
      if (issue?.state !== 'open' || !issue.labels.some(({ name }) => sameLogin(name, label))) return true;
    }
    return false;
  }

  private async haveChecksPassed(): Promise<boolean> {
    const { step, request } = this.session;
    const { commits } = needsOf(request);
    const passed = (results: Facts['checks']): boolean =>
      commits.every(({ sha, checks }) => checks.every((name) => results.get(sha)?.get(name) === 'green'));
    return (
      !passed(request.facts.checks) &&
      passed(await askFor(step.github, checksLookup(step.github, step.run.repo, commits), 'read the checks'))
    );
  }

  /** A hold on another request ends when that one's state changes, or when a later deploy to the same place is reported. */
  private async pollOtherRequests(): Promise<void> {
    const { step, request, progress } = this.session;
    const awaited = progress.holds.flatMap(({ awaits }) => awaits ?? []);
    if (awaited.length === 0) return;
    for (const number of awaited)
      this.note(`state of #${number}`, blockLine((await this.poll(number))?.body ?? ''));
    const target = targetOf(request.state.terms, progress.stage);
    const changed = await pollChangedIssues(step.github, step.run.repo);
    for (const at of changed.flatMap((issue) => this.reportTimesIn(issue, target)))
      if (at > this.lastReportAt) this.lastReportAt = at;
    this.note('last report', this.lastReportAt);
  }

  private reportTimesIn({ user, body }: PolledIssue, target: string): string[] {
    // Anyone who can edit the body can put any block there, which is not worth failing a wait for.
    try {
      const text = { author: user, firstBody: body ?? '' };
      const state = firstStateIn(text, requestFormat, this.session.request.trust);
      return (
        state?.reports.flatMap(({ stage, at }) => (targetOf(state.terms, stage) === target ? at : [])) ?? []
      );
    } catch {
      return [];
    }
  }
}
