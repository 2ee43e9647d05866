import { requestFormat } from '../../../approval/format.js';
import { isDuplicate } from '../../../approval/identity.js';
import { IssueIndex } from '../../../github/issue-index.js';
import { listingLookup } from '../../../github/issues.js';
import { ask, known, viewer } from '../../../github/lookup.js';
import { inRepo } from '../../../github/repo-parts.js';
import type { Issue } from '../../../state/thread.js';
import type { Trust } from '../../../state/trust.js';
import { Failure } from '../../../text/failure.js';
import { paragraphs } from '../../../text/markdown.js';
import { type ConfigFile, configLookup } from '../../config.js';
import type { Result, Step } from '../../step.js';
import { POLICY_FILE } from '../caller.js';
import { dryRun } from '../result.js';
import { RequestSession } from '../session.js';
import { notify } from '../notify.js';
import { closeDuplicate } from '../duplicate.js';
import { create } from './create.js';
import { adopt } from './placeholder.js';
import type { PreparedRequest } from './prepare.js';

/** What a request's first query finds. */
export interface RequestContext {
  readonly step: Step;
  readonly trust: Trust;
  readonly repository: Issue['repository'];
  readonly issueIndex: IssueIndex;
  readonly file: ConfigFile | undefined;
}

export async function loadContext(step: Step): Promise<RequestContext> {
  const { github, run, inputs } = step;
  const read = (node: unknown): Issue['repository'] => {
    const { id, databaseId } = node as { id: string; databaseId: number };
    return { id: databaseId, nodeId: id };
  };
  const found = await ask(
    github,
    {
      viewer,
      listing: listingLookup(run.repo, run.attempt > 1 ? 100 : 20),
      repository: inRepo(run.repo, { fields: 'id databaseId', needs: 'issues: write', read }),
      file: inputs.text('approvers') === undefined ? configLookup(step, POLICY_FILE) : known(undefined),
    },
    { to: 'read the policy file and the newest issues' },
  );
  const { repository, file } = found;
  return {
    step,
    repository,
    file,
    trust: step.trust(found.viewer),
    issueIndex: new IssueIndex(step.github, step.run.repo, found.listing),
  };
}

export async function open(context: RequestContext, prepared: PreparedRequest): Promise<RequestSession> {
  const { step, trust, issueIndex } = context;
  const session = (await adopt(step, trust, issueIndex, prepared)) ?? (await openNew(context, prepared));
  await notify(step, session.request, 'requested');
  return session;
}

async function openNew(
  context: RequestContext,
  { state, title, text, labels, assignees }: PreparedRequest,
): Promise<RequestSession> {
  const { step, trust, repository, issueIndex } = context;
  const after = issueIndex.highest;
  // The caller has judged the issues so far, and asks again in spite of any that look the same.
  const searched = { summaries: [], highest: after };
  const { number, made } = await create(
    { ...context, searched },
    {
      title,
      text,
      labels,
      assignees,
      format: requestFormat,
      data: state,
      isSame: ({ terms }) => isDuplicate(state.terms, terms),
    },
  );
  issueIndex.summaries.unshift(...searched.summaries);
  if (made) {
    const duplicateOf = made.number === number ? undefined : number;
    const session = await RequestSession.of(
      step,
      { thread: { ...made, repository, log: [] }, state, intact: made.number === after + 1, duplicateOf },
      { trust, labels: made.labels },
    );
    if (duplicateOf === undefined) return session;
    await closeDuplicate(session);
  }
  const session = await RequestSession.open(step, number);
  if (!session)
    throw new Failure(
      'state_unverified',
      `#${number} was opened for this request, and no longer holds it. Start a new run.`,
    );
  return session;
}

export function dryRunOfNew(step: Step, { title, text, labels }: PreparedRequest): Result {
  const result = dryRun(step, [`open the issue "${title}" with the labels ${labels.join(', ')}`]);
  return { ...result, summary: paragraphs(result.summary, text) };
}
