import { commitFiles } from '../../github/commit.js';
import { askFor } from '../../github/lookup.js';
import { detailLookup } from '../../github/record/issues.js';
import { admit } from '../../record/admission.js';
import { type Findings, flipped, folded, relabelled } from '../../record/fold.js';
import type { Mirror } from '../../record/mirror.js';
import { type Receipt, receiptsOf, withRefusal } from '../../record/receipts.js';
import { type Scope, scopeOf } from '../../record/scope.js';
import { isDryRun } from '../dry-run.js';
import type { Step } from '../step.js';
import { type Changes, changesTo } from './changes.js';
import type { Intake } from './intake.js';
import { DETAILS_PER_REQUEST, Reader } from './reader.js';
import { commitMessage, type Outcome } from './report.js';
import { respond } from './respond.js';
import type { Settings, Target } from './settings.js';

/** What a run was started for. Whatever that is, it also catches up on everything else. */
export interface Errand {
  readonly number?: number;
  readonly sweep: boolean;
  readonly intake?: Intake;
  /** Issues that changed while an earlier try was committing. */
  readonly again?: readonly number[];
}

/**
 * One try, which returns nothing if it must start over. The branch is read before the issues, so a commit that
 * lands rests on a later view of them than the commit before it.
 */
export async function attempt(step: Step, settings: Settings, errand: Errand): Promise<Outcome | undefined> {
  const { book, source, target } = settings;
  const { number, sweep, intake } = errand;
  const scope = scopeOf(
    target.mirror,
    book,
    source.labels.map(({ name }) => name),
    sweep,
  );
  // In a burst, runs that went on to commit each other's submissions would spend the rate limit on racing.
  const overtaken =
    !errand.again?.length && target.mirror.entries.some((entry) => entry.number === intake?.opened);
  const read = overtaken
    ? { findings: new Map<number, null>() }
    : await survey(step, settings, scope, errand);
  if (!read) return undefined;

  const { findings, refused } = read;
  const verdicts = [...findings.values()].filter((verdict) => verdict !== null);
  const mirror = withRefusal(folded(target.mirror, findings, book), refused);
  const bystander =
    number !== undefined &&
    !findings.get(number)?.rules &&
    !target.mirror.entries.some((entry) => entry.number === number);
  // The target folder is not started for nothing.
  const idle =
    target.mirror.files.length + mirror.entries.length === 0 && (bystander || mirror.types.length === 0);
  const planned = await changesTo(mirror, step, settings);
  const changes = idle || overtaken ? { ...planned, files: new Map() } : planned;

  // The issues come first: once the commit has landed, later runs no longer look at the older of them.
  const trouble = await respond(
    step,
    settings,
    verdicts,
    !intake && (!scope.recent || scope.labels.length > 0),
  );
  const receipt = intake && receiptsOf(mirror, book).find(({ id }) => id === intake.submission.id);
  const unopened = step.dryRun && intake !== undefined && !receipt;
  const outcome = { target, verdicts, changes, bystander, receipt, unopened, trouble, outdated: [] };
  const writes = [...changes.files].map(([path, text]) => `${text === null ? 'delete' : 'write'} ${path}`);
  if (isDryRun(step, writes) || writes.length === 0) return outcome;
  const sha = await commit(target, changes);
  return sha === undefined
    ? undefined
    : { ...outcome, sha, outdated: await outdated(step, findings, target.mirror, mirror) };
}

/** Reads the issues, and once more if a submission has just added one. */
async function survey(
  step: Step,
  settings: Settings,
  scope: Scope,
  errand: Errand,
): Promise<{ findings: Findings; refused?: Receipt } | undefined> {
  const { number, intake, again = [] } = errand;
  const read = await new Reader(step, settings).read(
    scope,
    [...again, number ?? [], intake?.opened ?? []].flat(),
  );
  if (!read) return undefined;
  const { findings, register } = admit(settings.target.mirror, read);
  const taken = await intake?.take(settings, register);
  return taken === 'opened' ? survey(step, settings, scope, errand) : { findings, refused: taken };
}

async function commit(
  { github, place: { repo }, branch, head }: Target,
  changes: Changes,
): Promise<string | undefined> {
  const committed = await commitFiles(github, {
    repo,
    branch,
    parent: head,
    message: commitMessage(changes),
    changes: changes.files,
  });
  return committed.kind === 'committed' ? committed.sha : undefined;
}

/**
 * If a record came and went while this run was committing it, the run for its going found nothing to do, and so
 * did not move the branch. Only this run can notice.
 */
async function outdated(step: Step, findings: Findings, before: Mirror, after: Mirror): Promise<number[]> {
  const issues = flipped(findings, before, after).slice(0, DETAILS_PER_REQUEST);
  const lookup = detailLookup(
    step.github,
    step.run.repo,
    issues.map(({ number }) => number),
  );
  const now = await askFor(step.github, lookup, 'read the issues again');
  return issues.filter((issue) => relabelled(issue, now.get(issue.number))).map(({ number }) => number);
}
