import type { GitHub } from './client.js';
import { chunks, type Repo } from './graphql.js';
import {
  type IssueSummary,
  type Listing,
  listingLookup,
  numbersAfter,
  numbersLookup,
  unlistedLookup,
} from './issues.js';
import { askFor, known, type Lookup } from './lookup.js';

/** The newest issues of a repository, those that lists do not show yet among them. It reads further back on demand. */
export class IssueIndex {
  /** Newest first. */
  summaries: IssueSummary[];
  /** The highest number in use. */
  highest: number;
  private cursor: string | undefined;
  private current = false;

  constructor(
    private readonly github: GitHub,
    private readonly repo: Repo,
    private readonly listed: Listing,
  ) {
    [this.summaries, this.highest, this.cursor] = [[...listed.issues], listed.highest, listed.cursor];
  }

  /** With at least every issue opened since that time, if one is given. */
  static async read(github: GitHub, repo: Repo, since = Infinity): Promise<IssueIndex> {
    const issueIndex = new IssueIndex(
      github,
      repo,
      await askFor(github, listingLookup(repo, 50), 'list issues'),
    );
    await issueIndex.reachBack(since);
    return issueIndex;
  }

  /** Adds the issues that are too new to be listed. */
  unlisted(): Lookup<unknown> {
    if (this.current) return known(undefined);
    const lookup = unlistedLookup(this.github, this.repo, this.listed);
    return {
      ...lookup,
      read: async (...answer) => {
        const { issues, highest } = await lookup.read(...answer);
        this.summaries = [...issues, ...this.summaries].sort((a, b) => b.number - a.number);
        [this.highest, this.current] = [highest, true];
      },
    };
  }

  async catchUp(): Promise<void> {
    await askFor(this.github, this.unlisted(), 'look for the newest issues');
  }

  /** Adds the next older page. */
  private async older(): Promise<void> {
    const page = await askFor(this.github, listingLookup(this.repo, 100, this.cursor), 'list issues');
    this.summaries.push(...page.issues);
    this.cursor = page.cursor;
  }

  /** Adds every issue opened since that time, listed yet or not. */
  async reachBack(time: number): Promise<void> {
    await this.catchUp();
    while (this.cursor !== undefined && Date.parse(this.summaries.at(-1)?.at ?? '') >= time)
      await this.older();
  }
}

/** The issues between two numbers. A run that has opened an issue looks there for a duplicate by a racing run. */
export async function issuesBetween(
  github: GitHub,
  repo: Repo,
  low: number,
  high: number,
): Promise<IssueSummary[]> {
  const found: IssueSummary[] = [];
  for (const numbers of chunks(numbersAfter(low, high - low - 1), 100))
    found.push(...(await askFor(github, numbersLookup(repo, numbers), 'look for a duplicate')).issues);
  return found;
}
