import { decide, type MarketPlan } from '../../market/decide.js';
import { ledgerText, roomBeside } from '../../market/ledger/body.js';
import type { Note } from '../../market/notes.js';
import { questionText } from '../../market/text/names.js';
import { withoutBlock } from '../../state/block.js';
import type { Effect } from '../../state/effects.js';
import { Failure } from '../../text/failure.js';
import { isDryRun } from '../dry-run.js';
import type { MarketContext } from './context.js';
import { createLedger } from './find-ledger.js';
import { createMarketIssues } from './market-issues.js';
import type { MarketReader } from './reader.js';
import type { LedgerWrite, MarketWriter } from './writer.js';

/** It takes two rounds to handle a full journal of orders, so this many rounds handle thousands. */
const ROUNDS = 120;

/**
 * If a run lists more comments than this, it writes the ledger just to advance the cursor, so later runs list fewer.
 */
const LONG_LIST = 50;

interface CaughtUp {
  /** The last plan, which had nothing left to write. In a dry run, the first plan. */
  readonly plan: MarketPlan;
  /** The latest note on each command or market end, over all rounds. */
  readonly notes: readonly Note[];
  /** The ids of the comments that this run put into the ledger. */
  readonly entered: ReadonlySet<number>;
}

/** Decides, writes and looks again until the ledger holds every command and the issues show it. */
export async function catchUp(
  context: MarketContext,
  reader: MarketReader,
  writer: MarketWriter,
): Promise<CaughtUp> {
  const notes = new Map<string, Note>();
  const entered = new Set<number>();
  const remember = (plan: MarketPlan): Note[] => {
    for (const { id } of plan.admitted) entered.add(id);
    for (const note of plan.notes) notes.set(`${note.on} ${note.id}`, note);
    return [...notes.values()];
  };
  // True while only the issues just written to have been read again. That is enough to see that nothing is left to
  // do, but any further write needs a full read first.
  let partlyRead = false;
  for (let round = 0; round < ROUNDS; round++) {
    const plan = decide(reader.snapshot, writer.isRefused);
    const write = ledgerWriteFor(plan, reader, writer.saved);
    if (isDryRun(context, writesOf(plan)) || !(write || plan.mustWrite || plan.effects.length > 0))
      return { plan, notes: remember(plan), entered };

    if (partlyRead) partlyRead = false;
    else if (plan.needingIssues.length > 0) await createIssues(context, reader, plan);
    else if (!write || (await writer.saveLedger(write))) {
      remember(plan);
      partlyRead = plan.effects.length === 0 || (await writer.apply(plan.effects));
    }
    if (!partlyRead) await reader.refresh();
  }
  throw new Failure(
    'limit_exceeded',
    `Commands were still waiting after ${ROUNDS} rounds. Re-run the job to go on.`,
  );
}

/** The ledger comes first, since each market's issue names it. */
async function createIssues(
  context: MarketContext,
  reader: MarketReader,
  { needingIssues }: MarketPlan,
): Promise<void> {
  if (reader.ledgerIssue.kind === 'none')
    reader.ledgerIssue = await createLedger(context, reader.ledgerIssue.cursor);
  else
    for (const [id, number] of await createMarketIssues(context, reader.snapshot, needingIssues))
      reader.createdIssues.set(id, number);
}

/**
 * The write that the ledger's issue needs, if any. A run makes a repair only in its first write, so that racing runs
 * do not keep rewriting each other's ledger.
 */
function ledgerWriteFor(
  { ledger, book, mustWrite, cursorPassedCommand }: MarketPlan,
  { ledgerIssue, snapshot, listed }: MarketReader,
  saved: boolean,
): LedgerWrite | undefined {
  if (ledgerIssue.kind === 'none') return undefined;
  const { issue, state, intact } = ledgerIssue;
  const text = ledgerText(issue.body, ledger, book, snapshot.threads);
  const repair =
    !saved && (!intact || cursorPassedCommand || (listed > LONG_LIST && ledger.cursor > state.cursor));
  // A merged ledger may be too large for the body. Both sides stay in the edit history, so it can wait until it fits.
  const outOfDate = (repair || text !== withoutBlock(issue.body)) && roomBeside(ledger) >= 0;
  return mustWrite || outOfDate ? { issue, ledger, text } : undefined;
}

const writesOf = ({ needingIssues, mustWrite, effects }: MarketPlan): (Effect | string)[] => [
  ...needingIssues.map(({ question }) => `open a market issue: ${questionText(question)}`),
  ...(mustWrite ? ['write the ledger'] : []),
  ...effects,
];
