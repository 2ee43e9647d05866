import { type Comment, commentsOn, type Issue } from '../../../src/sandbox/world/model.js';
import { isDockets, stands, tamperWith } from '../engine/scenario.js';
import type { Scheduler } from '../engine/scheduler.js';
import type { Deed } from './model.js';
import type { Oracle } from './oracle.js';
import { OUTSIDER, REQUESTER, type Rules, VOTERS, WAITING } from './rules.js';
import type { Witness } from './witness.js';

const ANYONE = [...VOTERS, ...VOTERS, ...VOTERS, REQUESTER, OUTSIDER];

/** What people do to a request. The witness is told of each deed as it is done. */
export class People {
  constructor(
    private readonly scheduler: Scheduler,
    private readonly rules: Rules,
    private readonly issue: Issue,
    /** By stage. */
    private readonly subIssues: ReadonlyMap<number, Issue>,
    private readonly witness: Witness,
    private readonly oracle: Oracle,
  ) {}

  act(): void {
    const { scheduler, rules, issue } = this;
    const { random, github, faultRates } = scheduler;
    const who = random.pick(ANYONE);
    const check = { action: 'check', issue_number: issue.number };
    const { deeds, barrier } = this.witness;
    const approver = deeds.findLast(({ kind }) => kind === 'approve')?.by ?? who;
    const block = deeds.find(({ kept, comment }) => kept && comment && stands(comment))?.comment;
    random.weighted<() => unknown>([
      [12, () => this.say(who, 'approve')],
      [1.5, () => this.say(who, 'deny')],
      [3, () => this.say(random.pick([who, approver, approver]), 'revoke')],
      [0.4, () => this.say(who, 'cancel')],
      [1, () => this.say(who)],
      [0.5, () => this.close(who, issue)],
      [this.subIssues.size * 3, () => this.close(who, random.pick([...this.subIssues.values()]))],
      [faultRates.meddling, () => this.edit(who)],
      [faultRates.meddling * 1.5, () => this.delete(who, this.someComment())],
      [block ? faultRates.meddling * 8 : 0, () => this.delete(who, block)],
      [faultRates.meddling / 2, () => this.coverUp(random.pick(VOTERS))],
      [faultRates.meddling, () => tamperWith(issue, who, scheduler)],
      [barrier.movable ? 4 : 0, () => barrier.toggle()],
      [0.5, () => github.as(who).push({ 'app.js': String(random.roll()) })],
      [rules.guard ? 4 : 1.5, () => scheduler.start({ action: 'sweep' })],
      [2, () => scheduler.start(check)],
      [0.7, () => scheduler.start({ ...check, ...WAITING })],
      // A re-run of a request that ended unapproved is a new request.
      [2, () => scheduler.rerunOne(({ inputs, outputs }) => inputs.action !== 'request' || !outputs)],
    ])();
  }

  private say(by: string, kind?: Deed['kind']): void {
    const { random, github } = this.scheduler;
    const where = random.pick([this.issue, ...(kind === 'cancel' ? [] : this.subIssues.values())]);
    const event = github.as(by).comment(where.number, kind ? `/${kind}` : 'What is in it?');
    const { comment } = event;
    this.scheduler.note(`${by} says "${comment.body}" in #${where.number}, as ${comment.id}`);
    if (kind) this.tell(kind, by, where, comment);
    this.scheduler.deliver({ action: 'process-comment' }, event);
  }

  /** Docket takes a close within ten seconds of a vote as part of it, which the model does not know. */
  private close(by: string, where: Issue): void {
    const { random, github } = this.scheduler;
    if (where.closedAt !== null) return;
    const reason = random.chance(0.85) ? 'completed' : 'not_planned';
    if (where === this.issue) github.advance('11s');
    const event = github.as(by).close(where.number, reason);
    this.scheduler.note(`${by} closes #${where.number} as ${reason}`);
    this.tell(where === this.issue ? 'cancel' : reason === 'completed' ? 'approve' : 'deny', by, where);
    github.advance('11s');
    this.scheduler.deliver({ action: 'close-issue' }, event);
  }

  private edit(by: string): void {
    const { random, github } = this.scheduler;
    const comment = this.someComment();
    if (!comment || isDockets(comment)) return;
    const text = random.pick(['/approve', '/approve now', 'Never mind.']);
    this.scheduler.note(`${by} edits ${comment.id} to "${text}"`);
    github.as(by).editComment({ comment }, text);
  }

  /** Someone denies, and before any run can see it, every comment in that issue is deleted. */
  private coverUp(denier: string): void {
    const { random, github } = this.scheduler;
    const where = random.pick([this.issue, ...this.subIssues.values()]);
    const { comment: denial } = github.as(denier).comment(where.number, '/deny');
    this.scheduler.note(`${denier} says "/deny" in #${where.number}, as ${denial.id}, and no run comes`);
    this.tell('deny', denier, where, denial);
    for (const comment of commentsOn(where).filter(stands))
      this.delete(OUTSIDER, comment, comment === denial ? 1 : 0);
  }

  /** `odds` is how likely it is `someone`, and not a comment's author, who deletes it. */
  private delete(someone: string, comment: Comment | undefined, odds = 0.4): void {
    const { random, github } = this.scheduler;
    if (!comment) return;
    const author = comment.author.login;
    const by = isDockets(comment) || random.chance(odds) ? someone : author;
    this.scheduler.note(`${by} deletes ${comment.id}, by ${author}: ${comment.body.split('\n').at(-1)}`);
    github.as(by).deleteComment({ comment });
    if (isDockets(comment)) this.oracle.silenced = true;
    else if (by !== author) {
      this.witness.obscured = true;
      this.tell('hide', author, comment.issue);
    }
  }

  private someComment(): Comment | undefined {
    const comments = [this.issue, ...this.subIssues.values()].flatMap(commentsOn).filter(stands);
    const peoples = comments.filter((comment) => !isDockets(comment));
    return this.scheduler.random.pick(this.scheduler.random.chance(0.8) ? peoples : comments);
  }

  /** Of the newest entry in an issue's timeline. */
  private tell(kind: Deed['kind'], by: string, where: Issue, comment?: Comment): void {
    const { id: order = 0, createdAt: at = 0 } = where.timeline.at(-1) ?? {};
    const stage = [...this.subIssues].find(([, issue]) => issue === where)?.[0];
    this.witness.deeds.push({ kind, by, at, order, stage, comment });
  }
}
