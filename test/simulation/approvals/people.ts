import { type Comment, commentsOn, type Issue } from '../../../src/sandbox/world/model.js';
import { isDockets, stands, tamperWith } from '../engine/scenario.js';
import type { Scheduler } from '../engine/scheduler.js';
import type { Obstacles } from './obstacles.js';
import type { Act, Request } from './request.js';
import { OUTSIDER, REQUESTER, type Setup, VOTERS, waitFor } from './setup.js';
import type { Workflows } from './workflows.js';

const ANYONE = [...VOTERS, ...VOTERS, ...VOTERS, REQUESTER, OUTSIDER];

/** What people write with "Close with comment", and what they mean by it. */
const CLOSING_WORDS: readonly (readonly [string, Act['kind']?])[] = [
  ['Rejected: the migration is missing', 'unclear'],
  ['Not before the backup has run', 'unclear'],
  ['/deny Too risky', 'deny'],
  ['/approve', 'approve'],
  ['Thanks, all!'],
];

/** What people do to one request. Each act that may count is noted on it. */
export class People {
  constructor(
    private readonly scheduler: Scheduler,
    private readonly setup: Setup,
    private readonly workflows: Workflows,
    private readonly obstacles: Obstacles,
    private readonly request: Request,
  ) {}

  act(): void {
    const { scheduler, setup, workflows, obstacles, request } = this;
    const { random, github } = scheduler;
    const { tampering } = scheduler.faultRates;
    const { issue, acts, subIssues } = request;
    const who = random.pick(ANYONE);
    const approver = acts.findLast(({ kind }) => kind === 'approve')?.by;
    const guarded = setup.policy.stages.some(({ guard }) => guard);
    const stuck = obstacles.broken && request.announcements.size > 0;
    random.weighted<() => unknown>([
      [12, () => this.say(who, 'approve')],
      [approver ? (stuck ? 5 : 2) : 0.7, () => this.say(who, 'deny')],
      [approver ? 3 : 0.5, () => this.say(random.pick([who, approver, approver]) ?? who, 'revoke')],
      [0.4, () => this.say(who, 'cancel')],
      [0.5, () => this.say(who)],
      [0.5, () => this.close(who, issue)],
      [subIssues.size > 0 ? 7 : 0, () => this.close(who, random.pick([...subIssues.values()]))],
      [tampering, () => this.edit(who)],
      [tampering * 1.5, () => this.delete(who, this.someComment())],
      [tampering / 2, () => this.forge(random.pick(VOTERS))],
      [tampering / 2, () => this.coverUp(random.pick(VOTERS))],
      [tampering, () => tamperWith(issue, who, scheduler)],
      [obstacles.switchable ? 4 : 0, () => obstacles.switchGuard()],
      [setup.breakable ? (stuck ? 4 : 1) : 0, () => obstacles.switchEffect()],
      [stuck ? 2 : 0, () => (github.advance('2d'), scheduler.note('two days pass'))],
      [workflows.deploys.length * 3, () => workflows.endDeploys()],
      [0.3, () => github.as(who).push({ 'app.js': String(random.roll()) })],
      [guarded || stuck ? 3 : 1, () => workflows.decide('sweep')],
      [guarded || setup.difference ? 4 : 1.5, () => this.check()],
      [setup.difference ? 4 : 2, () => scheduler.rerunOne()],
    ])();
  }

  /** The author deletes each revocation that a step has taken, and the next person approves. */
  deleteRevocations(): void {
    for (const { acknowledged, comment, by } of [...this.request.acts]) {
      if (!acknowledged || !comment || !stands(comment)) continue;
      this.delete(by, comment);
      this.say(this.scheduler.random.pick(VOTERS.filter((voter) => voter !== by)), 'approve');
    }
  }

  private check(): void {
    const { random } = this.scheduler;
    const { stages, ships } = this.setup.policy;
    const byNumber = { issue_number: this.request.issue.number };
    const names = random.pick([{}, ...this.setup.askers.map((asker) => asker.names)]);
    const stage = ships && stages.length > 1 && random.chance(0.4) ? random.pick(stages) : undefined;
    this.scheduler.start({
      action: 'check',
      ...(stage && { environment: stage.name }),
      ...random.weighted([
        [3, { ...byNumber, ...names }],
        [this.setup.difference ? 5 : 1, { sha: this.workflows.sha, ...names }],
        [1, { ...byNumber, ...waitFor('6m') }],
      ]),
    });
  }

  private say(by: string, kind?: Act['kind']): void {
    const { random } = this.scheduler;
    const where = kind === 'cancel' ? this.request.issue : random.pick(this.request.issues);
    const lead = kind === 'cancel' && random.chance(0.5) ? 'Wrong commit, sorry.\n' : '';
    this.comment(by, where, kind ? `${lead}/${kind}` : 'What is in it?', kind);
  }

  private comment(by: string, where: Issue, text: string, kind?: Act['kind']): Comment {
    const event = this.scheduler.github.as(by).comment(where.number, text);
    const { comment } = event;
    this.scheduler.note(`${by} says ${JSON.stringify(text)} in #${where.number}, as ${comment.id}`);
    if (kind) this.note(kind, by, where, { comment });
    this.workflows.decide('process-comment', event);
    return comment;
  }

  /** Docket takes the closer's comments of ten seconds before and after as part of a close. */
  private close(by: string, where: Issue): void {
    const { random, github } = this.scheduler;
    if (where.closedAt !== null) return;
    const isParent = where === this.request.issue;
    const reason = random.chance(0.85) ? 'completed' : 'not_planned';
    if (isParent) github.advance('11s');
    const [words, meant] = random.chance(0.5) ? random.pick(CLOSING_WORDS) : [];
    const said = words === undefined ? undefined : this.comment(by, where, words, meant);
    const event = github.as(by).close(where.number, reason);
    this.scheduler.note(`${by} closes #${where.number} as ${reason}`);
    if (isParent) this.note(meant === 'approve' ? 'unclear' : 'cancel', by, where);
    else if (reason === 'not_planned') this.note('deny', by, where);
    else this.note('approve', by, where, { objection: meant && meant !== 'approve' ? said : undefined });
    github.advance('11s');
    this.workflows.decide('close-issue', event);
  }

  /** Someone asks a question, and it is edited at once. */
  private forge(voter: string): void {
    this.edit(OUTSIDER, this.comment(voter, this.request.issue, 'What is in it?'));
  }

  private edit(by: string, comment = this.someComment()): void {
    const { random, github } = this.scheduler;
    if (!comment || isDockets(comment)) return;
    const text = random.pick(['/approve', '/approve now', 'Never mind.']);
    this.scheduler.note(`${by} edits ${comment.id} to "${text}"`);
    github.as(by).editComment({ comment }, text);
  }

  /** Someone denies, and before any run can see it, every comment in that issue is deleted. */
  private coverUp(denier: string): void {
    const { random, github } = this.scheduler;
    const where = random.pick(this.request.issues);
    const { comment: denial } = github.as(denier).comment(where.number, '/deny');
    this.scheduler.note(`${denier} says "/deny" in #${where.number}, as ${denial.id}, and no run comes`);
    this.note('deny', denier, where, { comment: denial });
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
    if (isDockets(comment)) this.request.lostComment = true;
    else if (by !== author) {
      const { id } = this.note('unclear', author, comment.issue);
      for (const act of this.request.acts) if (act.comment === comment) act.hiddenBy = id;
    }
  }

  private someComment(): Comment | undefined {
    const comments = this.request.issues.flatMap(commentsOn).filter(stands);
    const peoples = comments.filter((comment) => !isDockets(comment));
    return this.scheduler.random.pick(this.scheduler.random.chance(0.8) ? peoples : comments);
  }

  /** Of the newest entry in an issue's timeline. */
  private note(kind: Act['kind'], by: string, where: Issue, more?: Partial<Act>): Act {
    const { acts, subIssues, stagesPassed } = this.request;
    const { id = 0, createdAt: at = 0 } = where.timeline.at(-1) ?? {};
    const stage = [...subIssues].find(([, issue]) => issue === where)?.[0];
    const act = { kind, by, at, id, stage, stagesPassed, ...more };
    acts.push(act);
    return act;
  }
}
