import { decide, type Plan } from '../../market/decide.js';
import { ledgerText, roomBeside } from '../../market/ledger/body.js';
import type { Note } from '../../market/notes.js';
import { questionText } from '../../market/text/names.js';
import { withoutBlock } from '../../state/block.js';
import type { Effect } from '../../state/effects.js';
import { Failure } from '../../text/failure.js';
import { isDryRun } from '../dry-run.js';
import type { Desk } from './desk.js';
import { establishLedger } from './find-ledger.js';
import { house } from './housing.js';
import type { Survey } from './survey.js';
import type { Revision, Writer } from './writer.js';

/** Two rounds take a journal's worth of orders, so this is thousands of them. */
const ROUNDS = 120;

/** Past this many listed comments, the cursor is worth a write of its own. */
const LONG_LIST = 50;

interface CaughtUp {
  /** The last, which left nothing to do. In a dry run, the first. */
  readonly plan: Plan;
  /** From every round, the latest about each command or ending. */
  readonly notes: readonly Note[];
  /** The ids of the comments that this run put into the ledger. */
  readonly entered: ReadonlySet<number>;
}

/** Decides, writes and looks again until the ledger holds every command and the issues show it. */
export async function catchUp(desk: Desk, survey: Survey, writer: Writer): Promise<CaughtUp> {
  const notes = new Map<string, Note>();
  const entered = new Set<number>();
  const remember = (plan: Plan): Note[] => {
    for (const { id } of plan.admitted) entered.add(id);
    for (const note of plan.notes) notes.set(`${note.on} ${note.id}`, note);
    return [...notes.values()];
  };
  // Whether only the issues that were written to have been read since. Enough to stop on, but not to act on.
  let glanced = false;
  for (let round = 0; round < ROUNDS; round++) {
    const plan = decide(survey.snapshot, writer.hopeless);
    const revision = revisionFor(plan, survey, writer.saved);
    if (isDryRun(desk, writesOf(plan)) || !(revision || plan.due || plan.effects.length > 0))
      return { plan, notes: remember(plan), entered };

    if (glanced) glanced = false;
    else if (plan.unhoused.length > 0) await makeIssues(desk, survey, plan);
    else if (!revision || (await writer.saveLedger(revision))) {
      remember(plan);
      glanced = plan.effects.length === 0 || (await writer.apply(plan.effects));
    }
    if (!glanced) await survey.refresh();
  }
  throw new Failure(
    'limit_exceeded',
    `Commands were still waiting after ${ROUNDS} rounds. Re-run the job to go on.`,
  );
}

/** The ledger comes first, since each market's issue names it. */
async function makeIssues(desk: Desk, survey: Survey, { unhoused }: Plan): Promise<void> {
  if (survey.home.kind === 'none') survey.home = await establishLedger(desk, survey.home.cursor);
  else for (const [id, number] of await house(desk, survey.snapshot, unhoused)) survey.made.set(id, number);
}

/** The write that the ledger's issue needs, if any. Repairs are made once, so that racing runs do not chase each other. */
function revisionFor(
  { ledger, book, due, passed }: Plan,
  { home, snapshot, listed }: Survey,
  saved: boolean,
): Revision | undefined {
  if (home.kind === 'none') return undefined;
  const { issue, state, intact } = home;
  const text = ledgerText(issue.body, ledger, book, snapshot.venues);
  const repair = !saved && (!intact || passed || (listed > LONG_LIST && ledger.cursor > state.cursor));
  // A merge of racing writes is safe in the edit history, so it can wait until it fits.
  const untidy = (repair || text !== withoutBlock(issue.body)) && roomBeside(ledger) >= 0;
  return due || untidy ? { issue, ledger, text } : undefined;
}

const writesOf = ({ unhoused, due, effects }: Plan): (Effect | string)[] => [
  ...unhoused.map(({ question }) => `open a market issue: ${questionText(question)}`),
  ...(due ? ['write the ledger'] : []),
  ...effects,
];
