import { unlistedLookup } from '../../github/issues.js';
import { ask, known, type Lookup } from '../../github/lookup.js';
import {
  detailLookup,
  type IssuePage,
  pageLookup,
  type RecordIssueQuery,
} from '../../github/record/issues.js';
import type { Evaluations } from '../../record/update-mirror.js';
import { latest, presentText, type RecordIssue } from '../../record/issue.js';
import {
  evaluateIssue,
  type Evaluation,
  type EvaluationContext,
  isModerated,
  rulesFor,
} from '../../record/evaluate.js';
import { INVALID, WAITING } from '../../record/labels.js';
import type { MirrorEntry } from '../../record/mirror.js';
import { peopleOf } from '../../record/moderation.js';
import type { ReadScope } from '../../record/scope.js';
import { atLeast, isBot, type Person, type Role } from '../../state/thread.js';
import { trusts } from '../../state/trust.js';
import type { Step } from '../step.js';
import { confirmWriters, doubtText } from './held-issues.js';
import { LostLabels } from './lost-labels.js';
import type { SyncSettings } from './settings.js';

export const DETAILS_PER_REQUEST = 50;
const ROLES_PER_REQUEST = 200;

/**
 * Reads issues until each is evaluated. What one page turns out to need, such as roles and edit histories, is asked
 * for in the same request as the next page.
 */
export class RecordReader {
  private readonly evaluated = new Map<number, Evaluation | null>();
  /** Issues that have been read, and wait for some roles to be known before they are evaluated. */
  private readonly pending = new Map<number, RecordIssue>();
  private readonly wanted = new Set<number>();
  private readonly unchecked = new Map<number, Person>();
  /** Issues that wait for approval, as far as the listed roles tell. */
  private readonly held = new Map<number, RecordIssue>();
  private readonly doubtful = new Set<number>();
  /** What the lists show. An issue is judged by more only if these would hold it, so that every run judges it alike. */
  private readonly roles: Map<number, Role | undefined>;
  private readonly entries: ReadonlyMap<number, MirrorEntry>;
  private readonly context: EvaluationContext;

  constructor(
    private readonly step: Step,
    private readonly settings: SyncSettings,
  ) {
    const { rulebook, trust, allRoles, target } = settings;
    this.roles = new Map(allRoles);
    this.entries = new Map(target.mirror.entries.map((entry) => [entry.number, entry]));
    this.context = {
      rulebook,
      trust,
      hasWriteAccess: (person) => !!person && atLeast(this.roles.get(person.id), 'write'),
    };
  }

  /** `named` are read by number, since lists lag. Nothing, if the config has changed since it was read. */
  async read(scope: ReadScope, named: readonly number[]): Promise<Evaluations | undefined> {
    const {
      github,
      run: { repo },
    } = this.step;
    const page = (list?: RecordIssueQuery): Lookup<IssuePage> =>
      list ? pageLookup(github, repo, list) : known({ issues: [] });
    let labelled: RecordIssueQuery | undefined =
      scope.labels.length > 0 ? { labels: scope.labels } : undefined;
    // An issue that is no longer a record may still have a label of Docket's to lose.
    let recent: RecordIssueQuery | undefined = scope.recent && {
      labels: [...scope.recent.typeLabels, INVALID, WAITING],
      since: scope.recent.since,
    };
    const lost = new LostLabels(repo, scope.recent, this.entries.keys());
    const expected = [...scope.expected];
    for (const number of named) this.wanted.add(number);
    const { issue, sender } = this.step.run.payload;
    // The event's people are the likeliest to matter, and asking now saves a request later.
    for (const person of this.settings.allRoles ? [] : [issue?.user, sender])
      if (person) this.unchecked.set(person.id, person);

    let first = true;
    while (
      first ||
      labelled ||
      recent ||
      lost.goesOn(this.latest) ||
      this.wanted.size + this.unchecked.size > 0
    ) {
      const numbers = [...this.wanted].slice(0, DETAILS_PER_REQUEST);
      const people = [...this.unchecked.values()].slice(0, ROLES_PER_REQUEST);
      const lookups: Record<'labelled' | 'recent', Lookup<IssuePage>> = {
        labelled: page(labelled),
        recent: page(recent),
      };
      const read = await ask(
        github,
        {
          ...lookups,
          ...lost.lookups(this.latest),
          detailed: detailLookup(github, repo, numbers),
          roles: this.settings.roles.list(people),
          unlisted: first ? unlistedLookup(github, repo, this.settings.listed) : known(undefined),
          current: first ? this.settings.current : known(true),
        },
        { to: 'read the issues' },
      );
      if (!read.current) return undefined;
      for (const { id } of people) this.setRole(id, read.roles.get(id));
      for (const issue of [...read.labelled.issues, ...read.recent.issues])
        if (!this.has(issue.number)) this.pending.set(issue.number, issue);
      for (const [number, issue] of read.detailed) this.take(number, issue);

      labelled = read.labelled.next;
      recent = this.needsNextPage(read.recent.issues, scope, named) ? read.recent.next : undefined;
      for (const { number } of read.unlisted?.issues ?? []) expected.push(number);
      expected.push(...lost.take(read));
      // Lists lag, so an issue that no list showed is read by number before it counts as gone.
      if (!labelled && !recent)
        for (const number of expected.splice(0)) if (!this.has(number)) this.wanted.add(number);
      for (const issue of this.pending.values()) this.evaluate(issue);
      if (!labelled && !recent && this.wanted.size + this.unchecked.size === 0)
        await this.evaluateHeld(named, !scope.recent);
      first = false;
    }
    if (this.doubtful.size > 0) this.step.log.warning(doubtText(this.doubtful.size));
    return this.evaluated;
  }

  /** The newest change among the records read so far. */
  private get latest(): string {
    return latest([...this.evaluated.values()].map((evaluation) => evaluation?.record?.updatedAt));
  }

  private has(number: number): boolean {
    return this.evaluated.has(number) || this.pending.has(number) || this.wanted.has(number);
  }

  private setRole(id: number, role: Role | undefined): void {
    this.roles.set(id, role);
    this.unchecked.delete(id);
  }

  private take(number: number, issue: RecordIssue | null): void {
    this.wanted.delete(number);
    if (issue) this.pending.set(number, issue);
    else this.evaluated.set(number, null);
  }

  private evaluate(issue: RecordIssue): void {
    const { rulebook, trust, allRoles } = this.settings;
    const before = this.entries.get(issue.number);
    const asks = !allRoles && isModerated(issue, rulesFor(issue, rulebook), before);
    const unknown = asks
      ? peopleOf(issue).filter((person) => !this.roles.has(person.id) && !trusts(trust, person))
      : [];
    for (const person of unknown) this.unchecked.set(person.id, person);
    if (unknown.length > 0) return;
    this.pending.delete(issue.number);
    const evaluation = evaluateIssue(issue, before, this.context);
    if (evaluation === 'detail') this.wanted.add(issue.number);
    else this.evaluated.set(issue.number, evaluation);
    if (evaluation !== 'detail' && evaluation.moderation === 'waiting') this.held.set(issue.number, issue);
  }

  /** Evaluates the held issues again, with the access that people have through a team. */
  private async evaluateHeld(named: readonly number[], sweep: boolean): Promise<void> {
    const { roles, trust } = this.settings;
    const hasWriteAccess = (person: Person | null): boolean =>
      this.context.hasWriteAccess(person) || (!!person && atLeast(roles.found.get(person.id), 'write'));
    const inDoubt = (person: Person): boolean =>
      !isBot(person) && !trusts(trust, person) && !hasWriteAccess(person);
    const held = [...this.held].map(([number, issue]) => ({
      issue,
      before: this.entries.get(number),
      named: named.includes(number),
    }));
    this.held.clear();
    const doubtful = await confirmWriters(roles, inDoubt, held, sweep);
    for (const { issue, before } of held) {
      const evaluation = evaluateIssue(issue, before, { ...this.context, hasWriteAccess });
      if (evaluation === 'detail') this.wanted.add(issue.number);
      else if (evaluation.moderation === 'waiting' && doubtful.has(issue)) {
        // Nothing new of it is published, and its labels stay, since they may hold a writer's approval.
        this.evaluated.set(issue.number, { ...evaluation, moderation: undefined });
        this.doubtful.add(issue.number);
      } else this.evaluated.set(issue.number, evaluation);
    }
  }

  /**
   * Whether to read another page of recent issues. Pages older than the cursor are read only while they reveal missed
   * changes, because a bulk import can put thousands of issues into the overlap.
   */
  private needsNextPage(
    issues: readonly RecordIssue[],
    { recent }: ReadScope,
    named: readonly number[],
  ): boolean {
    const cursor = recent?.cursor ?? '';
    const missed = (issue: RecordIssue): boolean => {
      const record = this.entries.get(issue.number)?.record;
      const changedAt = [presentText(issue).at, issue.events.at(-1)?.at ?? ''];
      if (issue.touchedAt > cursor || named.includes(issue.number)) return false;
      return record
        ? changedAt.some((at) => at > record.updatedAt)
        : rulesFor(issue, this.settings.rulebook) !== undefined;
    };
    return (issues.at(-1)?.touchedAt ?? '') > cursor || issues.some(missed);
  }
}
