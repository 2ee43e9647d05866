import { pageLookup, readNumbered, type StoreIssueQuery, wholeList } from '../../github/store/issues.js';
import { HEADER_FIELDS, type HeaderNode, headerOf } from '../../github/store/nodes.js';
import { unreadable, untrusted } from '../../store/failures.js';
import { readJson } from '../../store/json.js';
import { idOf, isLive, type IssueHeader, lowerCase, type StoreLayout } from '../../store/layout.js';
import type { ListedObject } from '../../store/snapshot.js';
import type { Step } from '../step.js';
import { unlisted } from './issues.js';
import { openStore, type StoreSession } from './session.js';

interface ObjectIndex<Node> {
  readonly session: StoreSession;
  /** Each id with its issues, oldest first. */
  readonly objects: readonly { readonly id: string; readonly live: readonly IssueHeader[] }[];
  readonly nodes: ReadonlyMap<number, Node | HeaderNode>;
}

/** Every object, open or closed, a hundred to a request. `more` selects further fields where a list gives them. */
export async function openIndex<Node extends HeaderNode>(step: Step, more = ''): Promise<ObjectIndex<Node>> {
  const { github, run } = step;
  const listOf = ({ baseLabel }: StoreLayout): StoreIssueQuery => ({
    label: baseLabel,
    fields: `${HEADER_FIELDS} ${more}`,
    size: 100,
  });
  const [session, first] = await openStore(step, (layout) => pageLookup<Node>(run.repo, listOf(layout)));
  const { layout } = session;
  const listed = await wholeList(github, run.repo, listOf(layout), first);
  const late = await readNumbered<Node>(github, run.repo, (await unlisted(session)).numbers, listOf(layout));
  const nodes = new Map([...session.newest, ...listed, ...late].map((node) => [node.number, node]));

  const objects = new Map<string, { id: string; live: IssueHeader[] }>();
  const headers = [...nodes.values()].map(headerOf).filter((header) => isLive(header, layout));
  for (const header of headers.sort((a, b) => a.number - b.number)) {
    const id = idOf(header, layout) ?? '';
    const object = objects.get(lowerCase(id)) ?? { id, live: [] };
    object.live.push(header);
    objects.set(lowerCase(id), object);
  }
  await session.loadAccess(headers.map(({ author }) => author));
  return { session, objects: [...objects.values()], nodes };
}

/** Each object's value as it was last processed. One that cannot be read is warned of, and stops no other. */
export const valuesIn = ({ session, objects }: ObjectIndex<HeaderNode>): ListedObject[] =>
  objects.flatMap(({ id, live }) => {
    const own = live.find(({ author }) => session.allowed(author));
    const header = own ?? live[0];
    if (!header) return [];
    const value = own && readJson(own.body).json;
    if (value === undefined)
      session.step.log.warning(`"${id}" is passed over. ${(own ? unreadable : untrusted)(header).message}`);
    return [{ id, header, value }];
  });
