import { findOrCreate } from '../../github/find-or-create.js';
import type { IssueSummary } from '../../github/issues.js';
import type { StoreEntry } from '../../store/entries.js';
import { bodyOf, type RawJson, readJson, same } from '../../store/json.js';
import { newLabels } from '../../store/layout.js';
import type { StoredIssue } from '../../store/object.js';
import { Failure } from '../../text/failure.js';
import { code } from '../../text/markdown.js';
import { IssueWriter } from '../issue-writer.js';
import type { Result, Step } from '../step.js';
import { closeUnusedDuplicates } from './duplicates.js';
import { type IssuesWithId, objectIn, openObject, partitionIssues } from './find.js';
import { readNodes } from './issues.js';
import { outputsOf, written } from './results.js';
import type { StoreSession } from './session.js';
import { commentFor, ownComments, postEntry, processIssue } from './write.js';

type Candidates = Omit<IssuesWithId, 'highest'>;

const WIDEST_NUMBER = 999_999_999;

/**
 * Creates an object. If runs race, the lowest-numbered issue holds it, and the run that posted that issue's earliest
 * initial state reports `created`.
 */
export async function create(step: Step, data: RawJson): Promise<Result> {
  const [session, before] = await openObject(step);
  const { id } = before;
  const entry: StoreEntry = { mode: 'initial', data };
  commentFor(session, WIDEST_NUMBER, entry);
  const summary = `Created ${code(id)}.`;
  if (step.dryRun && before.live.length === 0) return written(step, 'created', summary);

  const candidates = before.live.length > 0 ? before : await open(session, before, data);
  const live = await closeUnusedDuplicates(session, candidates.live);
  const issue = await objectIn(session, { ...candidates, live }, step.run.attempt > 1);
  const own = issue && (await claim(session, issue, entry));
  if (!own) {
    const failure = `An object with the id "${id}" exists${issue ? ` as #${issue.number}` : ''}. Use update or replace. Ids ignore letter case.`;
    return {
      status: 'error',
      reason: 'object_exists',
      summary: `${code(id)} exists already.`,
      failure,
      outputs: issue && outputsOf(issue),
    };
  }
  const processed = await processIssue(session, own);
  return written(step, 'created', summary, outputsOf(processed.issue, processed.value));
}

/** Opens an issue, and returns all that have been opened for the id since it was found free. */
async function open(
  session: StoreSession,
  { id, highest }: Pick<IssuesWithId, 'id' | 'highest'>,
  data: RawJson,
): Promise<Candidates> {
  const { step, layout } = session;
  const draft = { title: `Stored Object: ${id}`, body: bodyOf(data) ?? '', labels: newLabels(id, layout) };
  // Only its labels tell an object's id, so every new issue that could be an object is read.
  const isSame = ({ firstBody }: IssueSummary): boolean => !readJson(firstBody).problem;
  const searched = { summaries: [], highest };
  const { numbers, made } = await findOrCreate(step.github, step.run.repo, searched, { ...draft, isSame });
  const candidates = partitionIssues(session, id, [], await readNodes(session, numbers));
  if (candidates.live.length > 0) return candidates;
  if (!made) return open(session, { id, highest: searched.highest }, data);
  throw new Failure(
    'missing_permission',
    'GitHub dropped the labels of the new issue. Give a token whose account has write access.',
  );
}

/**
 * Returns the issue if this step, or an earlier attempt of it, created the object. If a killed run opened the issue
 * with the same data and posted no initial state, this step posts it.
 */
async function claim(
  session: StoreSession,
  issue: StoredIssue,
  entry: StoreEntry,
): Promise<StoredIssue | undefined> {
  const firstState = ({ comments }: StoredIssue): number | undefined =>
    comments.find((comment) => comment.entry?.mode === 'initial' && session.allowed(comment.author))?.id;
  if (firstState(issue) !== undefined)
    return ownComments(session, issue, entry, true).some(({ id }) => id === firstState(issue))
      ? issue
      : undefined;
  const unfinished = issue.commentCount === issue.comments.length && session.trusted(issue.author);
  if (!unfinished || !same(readJson(issue.firstBody ?? '').json, entry.data)) return undefined;
  if (session.step.dryRun) return issue;

  const claimed = await postEntry(session, issue, entry);
  const own = ownComments(session, claimed, entry);
  if (own[0]?.id === firstState(claimed)) return claimed;
  await new IssueWriter(session.step).write(
    own.map((comment) => ({ kind: 'delete-comment', issue, comment })),
  );
  return undefined;
}
