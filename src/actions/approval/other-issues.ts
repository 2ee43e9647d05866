import type { Needs } from '../../approval/needs.js';
import type { Facts, Snapshot } from '../../approval/snapshot.js';
import { isOver } from '../../approval/state.js';
import { labelFor } from '../../approval/sync-issue.js';
import { isPlaceholder, targetOf, type Terms } from '../../approval/terms.js';
import { filteredLookup, type SummaryPage, summariesLookup } from '../../github/issue-lists.js';
import { type BareSummary, listingLookup, bareUnlistedLookup } from '../../github/issues.js';
import { ask, askFor, known, type Lookup } from '../../github/lookup.js';
import { withOriginals } from '../../github/originals.js';
import { readThreads, bareThreadsLookup } from '../../github/thread.js';
import { labelOf, sameLogin } from '../../state/thread.js';
import type { Trust } from '../../state/trust.js';
import type { Step } from '../step.js';
import { candidates, requestsIn } from './find.js';

/** What guards ask about a repository's other issues: which have a label, and which deploy to an environment. */
export type OtherIssues = Pick<Facts, 'labelled' | 'otherRequests'>;

/** How many of an environment's approved requests are read for `exclusive`, starting with the one that changed last. */
const RECENT_DEPLOYS = 10;

const to = 'look at the other issues';

/** Two queries of one point each, unless dozens of requests are pending. `requests` are not read again. */
export async function findOtherIssues(
  step: Step,
  trust: Trust,
  { labels, targets }: Pick<Needs, 'labels' | 'targets'>,
  requests: readonly Snapshot[],
): Promise<OtherIssues> {
  if (labels.length + targets.length === 0) return { labelled: new Map(), otherRequests: requests };
  const { github, run } = step;
  const { newest, pending, approved, ...byLabel } = await ask(
    github,
    {
      newest: listingLookup(run.repo, 30),
      pending:
        targets.length > 0
          ? filteredLookup(github, run.repo, { label: labelFor('pending'), atLeast: requests.length })
          : known([]),
      approved: targets.length > 0 ? approvedPage(step) : known({ issues: [] }),
      ...Object.fromEntries(
        labels.map((label, at) => [
          `label${at}`,
          filteredLookup(github, run.repo, { label, openOnly: true }, 1),
        ]),
      ),
    },
    { to },
  );
  const unread = (summaries: readonly BareSummary[]): number[] =>
    candidates(summaries, trust, (terms) => targets.some((target) => mayDeploy(terms, target))).filter(
      (number) => !requests.some(({ thread }) => thread.number === number),
    );
  const listed = unread([
    ...newest.issues,
    ...pending,
    ...(await recentDeploys(step, trust, approved, targets)),
  ]);
  const { unlisted, threads } = await ask(
    github,
    {
      unlisted: bareUnlistedLookup(github, run.repo, newest),
      threads: bareThreadsLookup(github, run.repo, listed),
    },
    { to },
  );

  // An issue that no list shows yet is read whole if it may be such a request, or may have such a label.
  const lateRequests = unread(unlisted.issues).filter((number) => !listed.includes(number));
  const lateOpen = unlisted.issues
    .filter(({ open }) => open && labels.length > 0)
    .map(({ number }) => number);
  const late = await readThreads(github, run.repo, [...lateRequests, ...lateOpen]);
  const labelled = labels.flatMap((label, at) => {
    const [issue] = [
      ...((byLabel as Record<string, BareSummary[]>)[`label${at}`] ?? []),
      ...late.filter((thread) => thread.open && labelOf(thread, label)),
      ...newest.issues.filter(({ open, labels }) => open && labels.some((name) => sameLogin(name, label))),
    ];
    return issue ? [[label, issue.number] as const] : [];
  });
  const others = await requestsIn(
    step,
    [...late.filter(({ number }) => lateRequests.includes(number)), ...threads],
    trust,
  );
  // A claim is known by its comment's first text, until the state holds it.
  const live = await withOriginals(
    github,
    others.flatMap(({ state, thread }) => (isOver(state) ? [] : thread)),
  );
  const whole = others.map(({ state, thread }) => ({
    state,
    thread: live.find(({ number }) => number === thread.number) ?? thread,
  }));
  return { labelled: new Map(labelled), otherRequests: [...requests, ...whole] };
}

const mayDeploy = (terms: Terms, target: string): boolean =>
  isPlaceholder(terms) || terms.stages.some((_, stage) => targetOf(terms, stage) === target);

const approvedPage = ({ run }: Step, cursor?: string): Lookup<SummaryPage> =>
  summariesLookup(run.repo, { label: labelFor('approved'), size: 50, byChange: true, cursor });

/** They are looked for among the 100 approved requests that changed last, of which the first page usually does. */
async function recentDeploys(
  step: Step,
  trust: Trust,
  { issues, cursor }: SummaryPage,
  targets: readonly string[],
): Promise<BareSummary[]> {
  const among = (approved: readonly BareSummary[]): BareSummary[][] =>
    targets.map((target) =>
      approved
        .filter((summary) => candidates([summary], trust, (terms) => mayDeploy(terms, target)).length > 0)
        .slice(0, RECENT_DEPLOYS),
    );
  const found = among(issues);
  if (cursor === undefined || found.every(({ length }) => length === RECENT_DEPLOYS)) return found.flat();
  const older = await askFor(step.github, approvedPage(step, cursor), to);
  return among([...issues, ...older.issues]).flat();
}
