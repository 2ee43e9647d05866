import { findOrCreate } from '../../github/find-or-create.js';
import { IssueIndex } from '../../github/issue-index.js';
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
  const issueIndex = await IssueIndex.read(github, run.repo, (entries[0]?.at ?? 0) * SECOND);
  const numbers = new Map<number, number>();
  for (const { id, question } of entries) {
    const target = targets.get(targetKey(question.target));
    const { number, made } = await findOrCreate(github, run.repo, issueIndex, {
      title: marketTitle(question, typeof target === 'object' ? target.title : ''),
      body: firstMarketBody(openPage(newMarket(question), emptyBook(), ledger), { ledger, comment: id }),
      labels: marketLabels(question),
      isSame: ({ author, firstBody }) => trusts(trusted, author) && originIn(firstBody)?.comment === id,
    });
    if (made && made.number !== number) await closeDuplicate(context, number, made, made.labels);
    numbers.set(id, number);
  }
  return numbers;
}
