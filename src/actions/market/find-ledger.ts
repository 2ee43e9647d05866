import { findOrCreate } from '../../github/find-or-create.js';
import { IssueIndex, issuesBetween } from '../../github/issue-index.js';
import { addLabels, type IssueSummary } from '../../github/issues.js';
import { askFor } from '../../github/lookup.js';
import { labelledMarketsLookup, ledgerLookup } from '../../github/market/issues.js';
import { openState } from '../../github/thread.js';
import { claimsToBeLedger, ledgerText } from '../../market/ledger/body.js';
import { bookOf, emptyLedger, LEDGER, type Ledger } from '../../market/ledger/ledger.js';
import { seconds } from '../../market/target.js';
import { originIn } from '../../market/text/market-page.js';
import { LEDGER_LABEL, LEDGER_TITLE } from '../../market/text/names.js';
import { firstBodyWith, type Stored } from '../../state/history.js';
import { type Issue, labelOf } from '../../state/thread.js';
import { trusts } from '../../state/trust.js';
import { Failure } from '../../text/failure.js';
import { DAY, SECOND } from '../../text/time.js';
import { warnOfRefusal } from '../issue-writer.js';
import { closeDuplicate, type MarketContext, nowOf } from './context.js';

export type LedgerIssue = Stored<Ledger> & { readonly issue: Issue };

/** There is no ledger yet, and commands count from `cursor`. */
export interface NoLedger {
  readonly kind: 'none';
  readonly cursor: number;
}

/** How far back, in seconds, a repository without a ledger is searched for a `/market create`. */
const LOOK_BACK = (7 * DAY) / SECOND;

export const openLedger = (context: MarketContext, issue: Issue): Promise<LedgerIssue | undefined> =>
  openState(context.github, context.run.repo, issue, LEDGER, context.trusted);

export const ledgerGone = (number: number): Failure =>
  new Failure(
    'state_unverified',
    `The ledger, #${number}, was deleted or transferred, or its author is not in trusted_authors. To start again with new balances, close every open market issue.`,
  );

/**
 * Finds the ledger. `likely` are the issues that its label and the event point to. If none is it, others are
 * searched.
 */
export async function findLedger(
  context: MarketContext,
  likely: readonly Issue[],
): Promise<LedgerIssue | NoLedger> {
  for (const issue of likely.toSorted((a, b) => a.number - b.number)) {
    const ledger = await openLedger(context, issue);
    if (ledger) return adoptLedger(context, await lowestLedger(context, ledger), likely);
  }
  const { github, run, trusted } = context;
  const markets = (await askFor(github, labelledMarketsLookup(run.repo, 'OPEN, CLOSED'), 'list the markets'))
    .filter(({ author }) => trusts(trusted, author))
    .map(({ body, closedAt }) => ({ ledger: originIn(body)?.ledger ?? 0, closedAt }))
    .filter(({ ledger }) => ledger > 0);
  const hints = markets.map(({ ledger }) => ledger);
  const found = (await firstLedger(context, hints)) ?? (await searchSince(context, nowOf(context))).ledger;
  if (found) return adoptLedger(context, found, []);
  const orphan = markets.find(({ closedAt }) => closedAt === null);
  if (orphan) throw ledgerGone(orphan.ledger);
  // The commands that an earlier ledger carried out must not be carried out again.
  const ends = markets.map(({ closedAt }) => seconds(closedAt ?? '') - 1);
  return { kind: 'none', cursor: Math.max(nowOf(context) - LOOK_BACK, ...ends) };
}

/**
 * Opens the ledger's issue, unless there is one after all. Every issue is searched first, since a ledger may have lost
 * its label together with all its markets, and GitHub's filter by author can miss an App's issues.
 */
export async function createLedger(context: MarketContext, cursor: number): Promise<LedgerIssue> {
  const { github, run, trusted } = context;
  const { ledger: existing, highest } = await searchSince(context, 0);
  if (existing) return adoptLedger(context, existing, []);

  const ledger = emptyLedger(cursor);
  const text = ledgerText('', ledger, bookOf(ledger), new Map());
  const body = firstBodyWith(text, ledger, { repo: context.repoId, after: highest }, LEDGER, trusted);
  const isSame = (issue: IssueSummary): boolean => looksLikeLedger(context, issue);
  const wanted = { title: LEDGER_TITLE, body, labels: [LEDGER_LABEL], isSame };
  const { number, made } = await findOrCreate(github, run.repo, { summaries: [], highest }, wanted);
  const lowest = await readLedger(context, number);
  if (!lowest) throw ledgerGone(number);
  if (made && made.number !== number) await closeDuplicate(context, number, made, made.labels);
  return adoptLedger(context, lowest, []);
}

async function searchSince(
  context: MarketContext,
  time: number,
): Promise<{ ledger?: LedgerIssue; highest: number }> {
  const { summaries: issues, highest } = await IssueIndex.read(
    context.github,
    context.run.repo,
    time * SECOND,
  );
  return { ledger: await firstLedger(context, ledgersAmong(context, issues)), highest };
}

const looksLikeLedger = ({ trusted }: MarketContext, { author, firstBody }: IssueSummary): boolean =>
  trusts(trusted, author) && claimsToBeLedger(firstBody);

const ledgersAmong = (context: MarketContext, issues: readonly IssueSummary[]): number[] =>
  issues.filter((issue) => looksLikeLedger(context, issue)).map(({ number }) => number);

async function readLedger(context: MarketContext, number: number): Promise<LedgerIssue | undefined> {
  const issue = await askFor(context.github, ledgerLookup(context.run.repo, number), `read #${number}`);
  return issue && openLedger(context, issue);
}

async function firstLedger(
  context: MarketContext,
  numbers: readonly number[],
): Promise<LedgerIssue | undefined> {
  for (const number of [...new Set(numbers)].sort((a, b) => a - b)) {
    const ledger = await readLedger(context, number);
    if (ledger) return lowestLedger(context, ledger);
  }
  return undefined;
}

/** Of the ledgers that racing runs made, the lowest number counts. No other is ever written to. */
async function lowestLedger(context: MarketContext, ledger: LedgerIssue): Promise<LedgerIssue> {
  const { issue, uncheckedAfter = issue.number } = ledger;
  const others = await issuesBetween(context.github, context.run.repo, uncheckedAfter, issue.number);
  return (await firstLedger(context, ledgersAmong(context, others))) ?? ledger;
}

/** Makes sure that the ledger has its label, and closes its unused duplicates among `others`. */
async function adoptLedger(
  context: MarketContext,
  ledger: LedgerIssue,
  others: readonly Issue[],
): Promise<LedgerIssue> {
  if (context.dryRun) return ledger;
  const { number } = ledger.issue;
  if (!labelOf(ledger.issue, LEDGER_LABEL))
    await addLabels(context.github, context.run.repo, number, [LEDGER_LABEL]).catch(warnOfRefusal(context));
  for (const issue of others.filter((other) => other.number > number)) {
    const label = labelOf(issue, LEDGER_LABEL);
    // Only a ledger that was never written to still has `uncheckedAfter`.
    if (label && (await openLedger(context, issue))?.uncheckedAfter !== undefined)
      await closeDuplicate(context, number, issue, [label]);
  }
  return ledger;
}
