import { requestFormat } from '../../../approval/format.js';
import { looksSame } from '../../../approval/identity.js';
import { progressOf } from '../../../approval/phase.js';
import { newState, type State } from '../../../approval/state.js';
import { bareVersion } from '../../../approval/tags.js';
import { isPlaceholder, type Terms } from '../../../approval/terms.js';
import { regionsOf, withRegions } from '../../../approval/text/body.js';
import { statusText } from '../../../approval/text/replies.js';
import { commitLink, mention } from '../../../approval/text/words.js';
import { IssueIndex } from '../../../github/issue-index.js';
import { filteredLookup } from '../../../github/issue-lists.js';
import { addLabels } from '../../../github/issues.js';
import { askFor } from '../../../github/lookup.js';
import { digest } from '../../../state/block.js';
import { bodyWith } from '../../../state/history.js';
import { type Marked, marked, withMark } from '../../../state/marks.js';
import type { Trust } from '../../../state/trust.js';
import type { Step } from '../../step.js';
import { RequestSession } from '../session.js';
import { candidates } from '../find.js';
import { createPlain } from './create.js';
import { claimToRequest } from './own.js';
import type { PreparedRequest } from './prepare.js';

/** The next release's issue, from when `auto_create` opens it until a request gives it a commit. */

const LABEL = 'planned-release';

/** Oldest first, and whether or not they have been given a commit since. */
async function plannedFor(
  step: Step,
  trust: Trust,
  issueIndex: IssueIndex,
  { workflow, tag }: Terms,
  version: string,
): Promise<number[]> {
  const labelled = await askFor(
    step.github,
    filteredLookup(step.github, step.run.repo, { label: LABEL }, 50),
    'look for a planned release',
  );
  const fits = (terms: Terms): boolean =>
    isPlaceholder(terms) &&
    terms.workflow === workflow &&
    bareVersion(tag, terms.version ?? '') === bareVersion(tag, version);
  return candidates([...labelled, ...issueIndex.summaries], trust, fits).reverse();
}

export async function openPlaceholder({ step, request }: RequestSession, version: string): Promise<number> {
  const { trust, thread, state } = request;
  const issueIndex = await IssueIndex.read(step.github, step.run.repo);
  const [existing] = await plannedFor(step, trust, issueIndex, state.terms, version);
  if (existing !== undefined) return existing;

  const { workflow } = state.terms;
  const terms: Terms = {
    ...state.terms,
    fingerprint: digest(`planned ${workflow} ${version}`),
    version,
    sha: '',
    branch: '',
    vars: {},
    pull: undefined,
    form: undefined,
    authors: undefined,
    jiraKeys: undefined,
    opened: undefined,
    oneStep: undefined,
    holdsRun: undefined,
    onBehalfOf: undefined,
    ambiguous: undefined,
  };
  const data = newState(terms);
  const text = withRegions(
    `It follows #${thread.number}.`,
    regionsOf(progressOf({ ...request, state: data })),
  );
  return createPlain(
    { step, trust, repository: thread.repository, searched: issueIndex },
    {
      title: `Next release: ${workflow} ${version}`,
      text,
      labels: [LABEL],
      format: requestFormat,
      data,
      isSame: (other) => other.terms.fingerprint === terms.fingerprint,
    },
  );
}

/** Puts a request into the issue that was planned for its version. Of racing requests, the first to say so has it. */
export async function adopt(
  step: Step,
  trust: Trust,
  issueIndex: IssueIndex,
  prepared: PreparedRequest,
): Promise<RequestSession | undefined> {
  const { state, version } = prepared;
  const { terms } = state;
  if (!terms.pipeline?.strategy?.next?.issue || version === undefined) return undefined;
  const [number] = await plannedFor(step, trust, issueIndex, terms, version);
  const session = number === undefined ? undefined : await RequestSession.open(step, number);
  if (!session) return undefined;
  const isFree = (): boolean => isPlaceholder(session.request.state.terms) && session.request.thread.open;
  const adoptionClaims = (): Marked[] => marked(session.request.thread, 'adoption', trust);

  const text = `${mention(terms.requester)} has given this release the commit ${commitLink(terms)}. ${statusText(prepared.progress, true)}`;
  await session.apply(({ thread: issue }) => {
    const [first, ...later] = adoptionClaims();
    if (!first)
      return isFree()
        ? [{ kind: 'comment', issue, body: withMark(text, 'adoption', terms.fingerprint) }]
        : [];
    return later
      .filter(({ key }) => key === terms.fingerprint)
      .map(({ comment }) => ({ kind: 'delete-comment', issue, comment }));
  });
  const [first] = adoptionClaims();
  if (first?.key !== terms.fingerprint) return undefined;

  const filled: State = {
    ...state,
    terms: { ...terms, opened: { at: first.comment.at, id: first.comment.id } },
  };
  if (isFree()) await addLabels(step.github, step.run.repo, session.request.thread.number, prepared.labels);
  await session.apply(({ thread: issue }) =>
    isFree()
      ? [
          {
            kind: 'edit',
            issue,
            title: prepared.title,
            body: bodyWith(prepared.text, filled, issue, requestFormat, trust),
          },
        ]
      : [],
  );
  const { terms: adopted } = session.request.state;
  const own =
    adopted.job.process === terms.job.process ||
    (looksSame(adopted, terms) && claimToRequest(session, issueIndex) === 'own');
  return own && !isPlaceholder(adopted) ? session : undefined;
}
