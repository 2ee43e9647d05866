import type { Page } from '../../github/graphql.js';
import { askFor, type Lookup } from '../../github/lookup.js';
import { type IssueList, pageLookup, wholeList } from '../../github/store/issues.js';
import {
  HEAD_FIELDS,
  type HeadNode,
  headOf,
  STORED_FIELDS,
  type StoredNode,
} from '../../github/store/nodes.js';
import { untrusted } from '../../store/failures.js';
import {
  aliasOf,
  folded,
  hasId,
  type Head,
  isLive,
  labelProblem,
  type Layout,
  mergedInto,
  uidLabel,
} from '../../store/layout.js';
import type { StoredIssue } from '../../store/object.js';
import { Failure } from '../../text/failure.js';
import { badInput } from '../inputs.js';
import type { Step } from '../step.js';
import { opened, readNodes, reread, unlisted } from './issues.js';
import { openStore, type Session } from './session.js';

/** Every issue that has an id's label. */
export interface Found {
  readonly id: string;
  /** Oldest first. */
  readonly live: readonly Head[];
  readonly retired: readonly Head[];
  /** Those that came with their comments. */
  readonly nodes: readonly StoredNode[];
  /** If `live` is empty, no issue up to this number is the object. */
  readonly highest: number;
}

type Pages = readonly [Page<HeadNode>, Page<StoredNode>];

const MAX_ALIASES = 5;

const headsOf = (id: string, layout: Layout): IssueList => ({
  label: uidLabel(id, layout),
  fields: HEAD_FIELDS,
  size: 100,
});

/** Comments cost rate-limit points for each issue asked for, so only the likeliest two come with theirs. */
function idLookup({ run }: Step, id: string, layout: Layout): Lookup<Pages> {
  const list = headsOf(id, layout);
  const [heads, nodes] = [
    pageLookup(run.repo, list),
    pageLookup(run.repo, { ...list, fields: STORED_FIELDS, size: 2 }),
  ];
  return {
    ...heads,
    fields: [...heads.fields, ...nodes.fields],
    read: async ([first, second]) => [await heads.read([first], []), await nodes.read([second], [])] as Pages,
  };
}

/** Opens the store at the step's `object_id`. */
export async function openObject(step: Step): Promise<[Session, Found]> {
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

export async function find(session: Session, id: string, pages?: Pages): Promise<Found> {
  const { step, layout } = session;
  const [first, { nodes }] =
    pages ?? (await askFor(step.github, idLookup(step, id, layout), `look for "${id}"`));
  const heads = [
    ...session.newest,
    ...(await wholeList(step.github, step.run.repo, headsOf(id, layout), first)),
  ];
  const listed = sorted(session, id, heads, nodes);
  if (listed.live.length > 0) return { ...listed, highest: 0 };
  const { numbers, highest } = await unlisted(session);
  return { ...sorted(session, id, heads, [...nodes, ...(await readNodes(session, numbers))]), highest };
}

export function sorted(
  { layout }: Session,
  id: string,
  heads: readonly HeadNode[],
  nodes: readonly StoredNode[],
): Omit<Found, 'highest'> {
  const all = [...new Map([...heads, ...nodes].map((node) => [node.number, headOf(node)])).values()]
    .filter((head) => hasId(head, id, layout))
    .sort((a, b) => a.number - b.number);
  return {
    id,
    nodes,
    live: all.filter((head) => isLive(head, layout)),
    retired: all.filter((head) => !isLive(head, layout)),
  };
}

/** The oldest issue whose author may write. An author can edit the body, so anyone else's proves nothing. */
export async function objectIn(
  session: Session,
  { id, live, nodes }: Omit<Found, 'highest'>,
  whole = false,
): Promise<StoredIssue | undefined> {
  for (const { number } of live) {
    const node = nodes.find((node) => node.number === number);
    const issue = await (node ? opened(session, node, whole) : reread(session, number, whole));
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
  session: Session,
  found: Found,
  { whole = false, path = [] }: { whole?: boolean; path?: readonly string[] } = {},
): Promise<{ id: string; issue: StoredIssue | undefined }> {
  const { id } = found;
  const chain = [...path, id];
  if (path.map(folded).includes(folded(id)) || path.length > MAX_ALIASES) {
    const fault = path.length > MAX_ALIASES ? `are more than ${MAX_ALIASES} in a row` : 'form a loop';
    throw new Failure(
      'alias_loop',
      `The aliases ${chain.join(' → ')} ${fault}. Remove one of their ALIAS-TO: labels.`,
    );
  }
  const issue = await objectIn(session, found, whole);
  const merged = found.retired.map(mergedInto).at(-1);
  const target = issue ? aliasOf(issue) : merged && folded(merged) !== folded(id) ? merged : undefined;
  return target ? resolve(session, await find(session, target), { whole, path: chain }) : { id, issue };
}
