import { IssueIndex } from '../../github/issue-index.js';
import { createIssue, type IssueSummary, unlistedAfter } from '../../github/issues.js';
import { emptyBook, newMarket } from '../../market/book.js';
import type { OpenEntry } from '../../market/ledger/entries.js';
import type { MarketSnapshot } from '../../market/snapshot.js';
import { targetKey } from '../../market/target.js';
import { firstMarketBody, openPage, originIn } from '../../market/text/market-page.js';
import { marketLabels, marketTitle } from '../../market/text/names.js';
import { trusts } from '../../state/trust.js';
import { SECOND } from '../../text/time.js';
import { closeDuplicate, type MarketContext } from './context.js';

/**
 * Gives each new market its issue, and returns the numbers by the ids of the comments that asked for them.
 * A killed or racing run may have made one already: the lowest number for a comment counts.
 */
export async function createMarketIssues(
  context: MarketContext,
  { ledgerNumber: ledger, targets }: MarketSnapshot,
  entries: readonly OpenEntry[],
): Promise<Map<number, number>> {
  const { github, run, trusted } = context;
  const lowest = (issues: readonly IssueSummary[], comment: number): number | undefined =>
    issues
      .filter(({ author, firstBody }) => trusts(trusted, author) && originIn(firstBody)?.comment === comment)
      .map(({ number }) => number)
      .sort((a, b) => a - b)[0];
  const { summaries: issues, highest } = await IssueIndex.read(
    github,
    run.repo,
    (entries[0]?.at ?? 0) * SECOND,
  );
  const newer = async (): Promise<readonly IssueSummary[]> =>
    (await unlistedAfter(github, run.repo, highest)).issues;

  const made = new Map<number, number>();
  const own = new Map<number, Awaited<ReturnType<typeof createIssue>>>();
  for (const { id, question } of entries) {
    const target = targets.get(targetKey(question.target));
    const draft = {
      title: marketTitle(question, typeof target === 'object' ? target.title : ''),
      body: firstMarketBody(openPage(newMarket(question), emptyBook(), ledger), { ledger, comment: id }),
      labels: marketLabels(question),
    };
    const create = async (): Promise<number> => {
      const issue = await createIssue(github, run.repo, draft);
      own.set(id, issue);
      return issue.number;
    };
    made.set(id, lowest(issues, id) ?? (await github.once(create, async () => lowest(await newer(), id))));
  }

  // GitHub numbers issues in order. If this run's issues directly follow the highest number that it saw, no other run
  // can have opened a duplicate with a lower number.
  const alone = [...own.values()].every(({ number }, at) => number === highest + 1 + at);
  const others = alone ? [] : await newer();
  for (const [id, issue] of own) {
    const winner = Math.min(lowest(others, id) ?? Infinity, issue.number);
    made.set(id, winner);
    if (winner < issue.number) await closeDuplicate(context, winner, issue, issue.labels);
  }
  return made;
}
