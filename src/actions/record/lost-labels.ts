import type { Repo } from '../../github/graphql.js';
import { known, type Lookup } from '../../github/lookup.js';
import { touchedLookup, type TouchedPage, type TouchedQuery } from '../../github/record/touched.js';
import type { Recent } from '../../record/scope.js';

/** A run that does not move the cursor reads no more pages than this. Nothing is lost: the run that moves it reads on. */
const USUAL_PAGES = 2;

/**
 * Finds the mirrored issues that have lost their `record:` label, which no list by label shows. It reads the issues
 * that were touched beside those that are labelled, a page of each for one point, and stops when either list ends.
 */
export class LostLabels {
  private touched: TouchedQuery | undefined;
  private labelled: TouchedQuery | undefined;
  /** The mirrored issues that have not been seen with a label. */
  private readonly unseen: Set<number>;
  private pages = 0;

  constructor(
    private readonly repo: Repo,
    private readonly recent: Recent | undefined,
    mirrored: Iterable<number>,
  ) {
    this.touched = recent && { since: recent.since };
    this.labelled = recent?.typeLabels.length ? { labels: recent.typeLabels } : undefined;
    this.unseen = new Set(mirrored);
  }

  /** `latest` is the newest change among the records that this run has read. */
  goesOn(latest: string): boolean {
    return !!this.touched && (this.pages < USUAL_PAGES || latest > (this.recent?.cursor ?? ''));
  }

  /** The next page of each list. */
  lookups(latest: string): Record<'touched' | 'stillLabelled', Lookup<TouchedPage | undefined>> {
    const page = (list?: TouchedQuery): Lookup<TouchedPage | undefined> =>
      list && this.goesOn(latest) ? touchedLookup(this.repo, list) : known(undefined);
    return { touched: page(this.touched), stillLabelled: page(this.labelled) };
  }

  /** The issues to read by number, which alone can tell. */
  take({ touched, stillLabelled }: Record<'touched' | 'stillLabelled', TouchedPage | undefined>): number[] {
    if (!touched) return [];
    this.pages++;
    // Both lists are in one order, so the labelled one has come at least as far back.
    for (const { number } of stillLabelled?.issues ?? []) this.unseen.delete(number);
    const lost = touched.issues.map(({ number }) => number).filter((number) => this.unseen.has(number));
    // Pages older than the cursor are read only while they reveal a loss.
    const more = lost.length > 0 || (touched.issues.at(-1)?.updatedAt ?? '') > (this.recent?.cursor ?? '');
    [this.touched, this.labelled] = [more ? touched.next : undefined, stillLabelled?.next];
    if (!this.touched || this.labelled) return lost;
    this.touched = undefined;
    return [...this.unseen];
  }
}
