import { createIssue } from '../../github/issues.js';
import type { Entry } from '../../store/entries.js';
import { bodyOf, type Json, readJson, same } from '../../store/json.js';
import { newLabels } from '../../store/layout.js';
import type { StoredIssue } from '../../store/object.js';
import { Failure } from '../../text/failure.js';
import { code } from '../../text/markdown.js';
import type { Result, Step } from '../step.js';
import { withoutLosers } from './duplicates.js';
import { type Found, objectIn, openObject, sorted } from './find.js';
import { readNodes, unlisted } from './issues.js';
import { about, written } from './results.js';
import type { Session } from './session.js';
import { apply, commentFor, ownPosts, post, settle } from './write.js';

type Rivals = Omit<Found, 'highest'>;

const WIDEST_NUMBER = 999_999_999;

/** Racing runs agree on the lowest issue, and the one whose first state is its earliest comment has created it. */
export async function create(step: Step, data: Json): Promise<Result> {
  const [session, before] = await openObject(step);
  const { id } = before;
  const entry: Entry = { mode: 'initial', data };
  commentFor(session, WIDEST_NUMBER, entry);
  const summary = `Created ${code(id)}.`;
  if (step.dryRun && before.live.length === 0) return written(step, 'created', summary);

  const rivals = before.live.length > 0 ? before : await open(session, before, data);
  const live = await withoutLosers(session, rivals.live);
  const issue = await objectIn(session, { ...rivals, live }, step.run.attempt > 1);
  const own = issue && (await claim(session, issue, entry));
  if (!own) {
    const failure = `An object with the id "${id}" exists${issue ? ` as #${issue.number}` : ''}. Use update or replace. Ids ignore letter case.`;
    return {
      status: 'error',
      reason: 'object_exists',
      summary: `${code(id)} exists already.`,
      failure,
      outputs: issue && about(issue),
    };
  }
  const settled = await settle(session, own);
  return written(step, 'created', summary, about(settled.issue, settled.value));
}

/** Opens an issue, and returns all that have been opened for the id since it was found free. */
async function open(session: Session, { id, highest }: Found, data: Json): Promise<Rivals> {
  const { step, layout } = session;
  const draft = { title: `Stored Object: ${id}`, body: bodyOf(data) ?? '', labels: newLabels(id, layout) };
  const look = async (): Promise<Rivals | undefined> => {
    const { numbers } = await unlisted(session, highest);
    const rivals = sorted(session, id, [], await readNodes(session, numbers));
    return rivals.live.length > 0 ? rivals : undefined;
  };
  const rivals = await step.github.once(
    () => createIssue(step.github, step.run.repo, draft).then(look),
    look,
  );
  if (rivals) return rivals;
  throw new Failure(
    'missing_permission',
    'GitHub dropped the labels of the new issue. Give a token whose account has write access.',
  );
}

/** The issue, if this step or an earlier attempt of it is its creator. One that a killed run left is taken over. */
async function claim(session: Session, issue: StoredIssue, entry: Entry): Promise<StoredIssue | undefined> {
  const firstState = ({ posts }: StoredIssue): number | undefined =>
    posts.find((post) => post.entry?.mode === 'initial' && session.allowed(post.author))?.id;
  if (firstState(issue) !== undefined)
    return ownPosts(session, issue, entry, true).some(({ id }) => id === firstState(issue))
      ? issue
      : undefined;
  const unfinished = issue.commentCount === issue.posts.length && session.trusted(issue.author);
  if (!unfinished || !same(readJson(issue.firstBody ?? '').json, entry.data)) return undefined;
  if (session.step.dryRun) return issue;

  const claimed = await post(session, issue, entry);
  const own = ownPosts(session, claimed, entry);
  if (own[0]?.id === firstState(claimed)) return claimed;
  await apply(
    session,
    claimed,
    own.map((comment) => ({ kind: 'delete-comment', issue, comment })),
  );
  return undefined;
}
