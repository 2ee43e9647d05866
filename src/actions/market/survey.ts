import { chunks } from '../../github/graphql.js';
import { ask, askFor, known } from '../../github/lookup.js';
import { commentsSince, type RestComment } from '../../github/market/comments.js';
import { labelledMarketsLookup, ledgerLookup } from '../../github/market/issues.js';
import { targetsLookup } from '../../github/market/targets.js';
import { type Venues, venuesLookup } from '../../github/market/venues.js';
import { rolesLookup } from '../../github/roles.js';
import { emptyLedger, type Ledger } from '../../market/ledger/ledger.js';
import { withRepeats } from '../../market/notes.js';
import type { Snapshot, Venue } from '../../market/snapshot.js';
import { seconds, type Sighting, targetKey } from '../../market/target.js';
import { type Utterance, utteranceOf, utterancesIn } from '../../market/utterances.js';
import { Watchlist } from '../../market/watchlist.js';
import type { Comment, Role } from '../../state/thread.js';
import { type Desk, nowOf } from './desk.js';
import { ledgerGone, type LedgerIssue, type NoLedger, openLedger } from './find-ledger.js';

/** The most issues, and the most people, in one query. */
const BATCH = 150;

/** An issue with more listed comments than this may have more than a page of them. */
const BUSY = 50;

/** A second read of an issue's comments starts this many seconds before the first was made. */
const MARGIN = 60;

export const restUtterance = (
  { id, body = '', user, created_at: at }: RestComment,
  on: number,
): Utterance | undefined =>
  utteranceOf({ id, at, body, author: user && { id: user.id, login: user.login } }, on);

/** The numbers that occur more than `BUSY` times. */
function busyAmong(numbers: readonly number[]): Set<number> {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return new Set([...counts].filter(([, amount]) => amount > BUSY).map(([number]) => number));
}

/** What a run has read of the repository. It starts from the comments since the cursor, and can read again. */
export class Survey {
  readonly made = new Map<number, number>();
  /** The pull requests that the token may not read. */
  readonly unreadable = new Set<number>();
  /** How many comments had to be listed. */
  listed = 0;
  private listedAt = 0;
  private now = 0;
  private labelled: Snapshot['labelled'] = [];
  private readonly watchlist = new Watchlist();
  private readonly venues = new Map<number, Venue>();
  private readonly readAt = new Map<number, number>();
  private readonly targets = new Map<string, Sighting>();
  private readonly roles = new Map<number, Role>();
  private busy = new Set<number>();
  private readonly checked = new Set<string>();

  private constructor(
    private readonly desk: Desk,
    public home: LedgerIssue | NoLedger,
  ) {}

  /** `waking` is the command that started the run, which a lagging list may lack. */
  static async begin(desk: Desk, home: LedgerIssue | NoLedger, waking?: Utterance): Promise<Survey> {
    const survey = new Survey(desk, home);
    const { cursor } = survey.ledger;
    survey.listedAt = nowOf(desk);
    const comments = await commentsSince(desk.github, desk.run.repo, cursor);
    survey.listed = comments.length;
    survey.busy = busyAmong(comments.map(({ on }) => on));
    const listed = comments.map((comment) => restUtterance(comment, comment.on));
    for (const utterance of [...listed, waking])
      if (utterance && utterance.said.at > cursor) survey.watchlist.addUtterance(utterance);
    // The run that posted a repeat may have been killed, and nothing else leads back to a settled market.
    for (const number of withRepeats(comments)) survey.watchlist.issues.add(number);
    await survey.refresh();
    return survey;
  }

  get ledger(): Ledger {
    return this.home.kind === 'none' ? emptyLedger(this.home.cursor) : this.home.state;
  }

  get snapshot(): Snapshot {
    const { desk, home, now, listedAt, ledger, targets, roles, labelled, made } = this;
    const ledgerNumber = home.kind === 'none' ? 0 : home.issue.number;
    const run = { job: desk.run.job, rules: desk.rules, trust: desk.trusted };
    return {
      ...run,
      now,
      listedAt,
      ledger,
      ledgerNumber,
      venues: this.venues,
      targets,
      roles,
      labelled,
      made,
    };
  }

  /** Reads until nothing that was read calls for more. */
  async refresh(): Promise<void> {
    for (const number of this.made.values()) this.watchlist.issues.add(number);
    this.watchlist.addLedger(this.ledger);
    for (let size = -1; size < this.watchlist.size;) {
      size = await this.read();
      this.watchlist.addLedger(this.ledger);
      for (const utterance of utterancesIn(this.venues)) this.watchlist.addUtterance(utterance);
    }
  }

  /** The time from which an issue's comments are not known yet. */
  since(number: number): number {
    const readAt = this.readAt.get(number);
    return readAt === undefined ? this.ledger.cursor : readAt - MARGIN;
  }

  /** Takes in an issue whose comments were read from `since` on. */
  update(venue: Venue, since: number): void {
    const fresh = new Set(venue.comments.map(({ id }) => id));
    const before = this.venues.get(venue.number)?.comments ?? [];
    const older = before.filter(({ id, at }) => seconds(at) < since && !fresh.has(id));
    this.venues.set(venue.number, {
      ...venue,
      comments: [...older, ...venue.comments].sort((a, b) => a.id - b.id),
    });
  }

  forget(number: number, { id }: Pick<Comment, 'id'>): void {
    const venue = this.venues.get(number);
    if (venue)
      this.venues.set(number, { ...venue, comments: venue.comments.filter((other) => other.id !== id) });
  }

  /** Returns how much of the watchlist is now read. Targets come last, so that none is older than an order on it. */
  private async read(): Promise<number> {
    const { desk, home, watchlist } = this;
    const { github } = desk;
    const { repo } = desk.run;
    const to = 'read the markets';
    this.now = nowOf(desk);
    const wanted = [...watchlist.issues].map((number) => ({
      number,
      since: this.since(number),
      busy: this.busy.has(number),
    }));
    const strangers = [...watchlist.people.values()].filter(({ login }) => !this.checked.has(login));
    const [issues = [], ...moreIssues] = chunks(wanted, BATCH);
    const [people = [], ...morePeople] = chunks(strangers, BATCH);
    const venues: Venues[] = [];
    const roles: ReadonlyMap<number, Role>[] = [];
    for (const batch of moreIssues) venues.push(await askFor(github, venuesLookup(github, repo, batch), to));
    for (const batch of morePeople) roles.push(await askFor(github, rolesLookup(github, repo, batch), to));
    const answer = await ask(
      github,
      {
        labelled: labelledMarketsLookup(repo, 'OPEN'),
        ledger: home.kind === 'none' ? known(undefined) : ledgerLookup(repo, home.issue.number),
        venues: venuesLookup(github, repo, issues),
        roles: rolesLookup(github, repo, people),
        targets: targetsLookup(repo, [...watchlist.targets.values()]),
      },
      { to },
    );

    venues.push(answer.venues);
    const found = new Map(venues.flatMap((batch) => batch.found).map((venue) => [venue.number, venue]));
    for (const { number, since } of wanted) {
      const venue = found.get(number);
      if (venue) this.update(venue, since);
      else this.venues.delete(number);
      this.readAt.set(number, this.now);
    }
    for (const number of venues.flatMap((batch) => batch.unreadable)) this.unreadable.add(number);
    for (const [id, role] of [...roles, answer.roles].flatMap((batch) => [...batch]))
      this.roles.set(id, role);
    for (const { login } of strangers) this.checked.add(login);
    for (const [target, sighting] of answer.targets) {
      // A milestone is asked for by its title, and known from then on by its number.
      for (const name of typeof sighting === 'object' ? [target, sighting.target] : [target]) {
        this.targets.set(targetKey(name), sighting);
        watchlist.addTarget(name);
      }
    }
    this.labelled = answer.labelled;
    if (home.kind === 'stored') {
      const ledger = answer.ledger && (await openLedger(desk, answer.ledger));
      if (!ledger) throw ledgerGone(home.issue.number);
      this.home = ledger;
    }
    return watchlist.size;
  }
}
