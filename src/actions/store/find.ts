import type { Page } from '../../github/graphql.js';
import { askFor, type Lookup } from '../../github/lookup.js';
import { pageLookup, type StoreIssueQuery, wholeList } from '../../github/store/issues.js';
import {
  HEADER_FIELDS,
  type HeaderNode,
  headerOf,
  STORED_FIELDS,
  type StoredNode,
} from '../../github/store/nodes.js';
import { untrusted } from '../../store/failures.js';
import {
  aliasOf,
  hasId,
  isLive,
  type IssueHeader,
  labelProblem,
  lowerCase,
  mergedInto,
  type StoreLayout,
  uidLabel,
} from '../../store/layout.js';
import type { StoredIssue } from '../../store/object.js';
import { Failure } from '../../text/failure.js';
import { badInput } from '../inputs.js';
import type { Step } from '../step.js';
import { loadIssue, readNodes, reread, unlisted } from './issues.js';
import { openStore, type StoreSession } from './session.js';

/** Every issue that has an id's label. */
export interface IssuesWithId {
  readonly id: string;
  /** Oldest first. */
  readonly live: readonly IssueHeader[];
  readonly inactive: readonly IssueHeader[];
  /** The issues that were read together with their comments. */
  readonly nodes: readonly StoredNode[];
  /** If `live` is empty, no issue up to this number is the object. */
  readonly highest: number;
}

type Pages = readonly [Page<HeaderNode>, Page<StoredNode>];

const MAX_ALIASES = 5;

const headersQuery = (id: string, layout: StoreLayout): StoreIssueQuery => ({
  label: uidLabel(id, layout),
  fields: HEADER_FIELDS,
  size: 100,
});

/** Comments cost rate-limit points for each issue asked for, so only the likeliest two come with theirs. */
function idLookup({ run }: Step, id: string, layout: StoreLayout): Lookup<Pages> {
  const list = headersQuery(id, layout);
  const [headers, nodes] = [
    pageLookup(run.repo, { ...list, size: 10 }),
    pageLookup(run.repo, { ...list, fields: STORED_FIELDS, size: 2 }),
  ];
  return {
    ...headers,
    fields: [...headers.fields, ...nodes.fields],
    read: async ([first, second]) =>
      [await headers.read([first], []), await nodes.read([second], [])] as Pages,
  };
}

/** Opens the store at the step's `object_id`. */
export async function openObject(step: Step): Promise<[StoreSession, IssuesWithId]> {
  const id = step.inputs.required('object_id');
  const [session, pages] = await openStore(step, (layout) => idLookup(step, id, layout));
  const problem = labelProblem(uidLabel(id, session.layout));
  if (problem)
    throw badInput(
      'object_id',
      `goes into the label "${uidLabel(id, session.layout)}", but ${problem}. Choose another id.`,
    );
  return [session, await find(session, id, pages)];
}

export async function find(session: StoreSession, id: string, pages?: Pages): Promise<IssuesWithId> {
  const { step, layout } = session;
  const [first, { nodes }] =
    pages ?? (await askFor(step.github, idLookup(step, id, layout), `look for "${id}"`));
  const headers = [
    ...session.newest,
    ...(await wholeList(step.github, step.run.repo, headersQuery(id, layout), first)),
  ];
  const listed = partitionIssues(session, id, headers, nodes);
  if (listed.live.length > 0) return { ...listed, highest: 0 };
  const { numbers, highest } = await unlisted(session);
  return {
    ...partitionIssues(session, id, headers, [...nodes, ...(await readNodes(session, numbers))]),
    highest,
  };
}

export function partitionIssues(
  { layout }: StoreSession,
  id: string,
  headers: readonly HeaderNode[],
  nodes: readonly StoredNode[],
): Omit<IssuesWithId, 'highest'> {
  const all = [...new Map([...headers, ...nodes].map((node) => [node.number, headerOf(node)])).values()]
    .filter((header) => hasId(header, id, layout))
    .sort((a, b) => a.number - b.number);
  return {
    id,
    nodes,
    live: all.filter((header) => isLive(header, layout)),
    inactive: all.filter((header) => !isLive(header, layout)),
  };
}

/** The oldest issue whose author may write to the store. An author can always edit the body, so no other is trusted. */
export async function objectIn(
  session: StoreSession,
  { id, live, nodes }: Omit<IssuesWithId, 'highest'>,
  whole = false,
): Promise<StoredIssue | undefined> {
  for (const { number } of live) {
    const node = nodes.find((node) => node.number === number);
    const issue = await (node ? loadIssue(session, node, whole) : reread(session, number, whole));
    if (!session.allowed(issue.author)) continue;
    if (live.length > 1)
      session.step.log.warning(
        `${live.length} issues have the id "${id}", and #${number} counts. Run deduplicate.`,
      );
    return issue;
  }
  if (live[0]) throw untrusted(live[0]);
  return undefined;
}

/** Follows aliases, and ids that were merged into another. `path` holds the ids that led here. */
export async function resolve(
  session: StoreSession,
  found: IssuesWithId,
  { whole = false, path = [] }: { whole?: boolean; path?: readonly string[] } = {},
): Promise<{ id: string; issue: StoredIssue | undefined }> {
  const { id } = found;
  const chain = [...path, id];
  if (path.map(lowerCase).includes(lowerCase(id)) || path.length > MAX_ALIASES) {
    const fault = path.length > MAX_ALIASES ? `are more than ${MAX_ALIASES} in a row` : 'form a loop';
    throw new Failure(
      'alias_loop',
      `The aliases ${chain.join(' → ')} ${fault}. Remove one of their ALIAS-TO: labels.`,
    );
  }
  const issue = await objectIn(session, found, whole);
  const merged = found.inactive.map(mergedInto).at(-1);
  const target = issue ? aliasOf(issue) : merged && lowerCase(merged) !== lowerCase(id) ? merged : undefined;
  return target ? resolve(session, await find(session, target), { whole, path: chain }) : { id, issue };
}
