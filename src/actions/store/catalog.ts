import { type IssueList, pageLookup, readNumbered, wholeList } from '../../github/store/issues.js';
import { HEAD_FIELDS, type HeadNode, headOf } from '../../github/store/nodes.js';
import { unreadable, untrusted } from '../../store/failures.js';
import { readJson } from '../../store/json.js';
import { folded, type Head, idOf, isLive, type Layout } from '../../store/layout.js';
import type { Listed } from '../../store/snapshot.js';
import type { Step } from '../step.js';
import { unlisted } from './issues.js';
import { openStore, type Session } from './session.js';

interface Catalog<Node> {
  readonly session: Session;
  /** Each id with its issues, oldest first. */
  readonly objects: readonly { readonly id: string; readonly live: readonly Head[] }[];
  readonly nodes: ReadonlyMap<number, Node | HeadNode>;
}

/** Every object, open or closed, a hundred to a request. `more` selects further fields where a list gives them. */
export async function openCatalog<Node extends HeadNode>(step: Step, more = ''): Promise<Catalog<Node>> {
  const { github, run } = step;
  const listOf = ({ baseLabel }: Layout): IssueList => ({
    label: baseLabel,
    fields: `${HEAD_FIELDS} ${more}`,
    size: 100,
  });
  const [session, first] = await openStore(step, (layout) => pageLookup<Node>(run.repo, listOf(layout)));
  const { layout } = session;
  const listed = await wholeList(github, run.repo, listOf(layout), first);
  const late = await readNumbered<Node>(github, run.repo, (await unlisted(session)).numbers, listOf(layout));
  const nodes = new Map([...session.newest, ...listed, ...late].map((node) => [node.number, node]));

  const objects = new Map<string, { id: string; live: Head[] }>();
  const heads = [...nodes.values()].map(headOf).filter((head) => isLive(head, layout));
  for (const head of heads.sort((a, b) => a.number - b.number)) {
    const id = idOf(head, layout) ?? '';
    const object = objects.get(folded(id)) ?? { id, live: [] };
    object.live.push(head);
    objects.set(folded(id), object);
  }
  await session.vet(heads.map(({ author }) => author));
  return { session, objects: [...objects.values()], nodes };
}

/** Each object's value as it was last processed. One that cannot be read is warned of, and stops no other. */
export const valuesIn = ({ session, objects }: Catalog<HeadNode>): Listed[] =>
  objects.flatMap(({ id, live }) => {
    const own = live.find(({ author }) => session.allowed(author));
    const head = own ?? live[0];
    if (!head) return [];
    const value = own && readJson(own.body).json;
    if (value === undefined)
      session.step.log.warning(`"${id}" is passed over. ${(own ? unreadable : untrusted)(head).message}`);
    return [{ id, head, value }];
  });
