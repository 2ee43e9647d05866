import type { LabelledIssue } from '../../form/labels.js';
import type { Thread } from '../../state/thread.js';
import { Failure } from '../../text/failure.js';
import type { GitHub } from '../client.js';
import { ACTOR, type ActorNode, after, type Page, PAGE_INFO, personOf, type Repo } from '../graphql.js';
import { issueLookup, restOfList } from '../issue-parts.js';
import type { Lookup } from '../lookup.js';
import { type ThreadNode, WHOLE_HISTORY } from '../thread-nodes.js';
import { labelFields, labelsIn, threadFields, threadOf } from '../thread.js';

/** An issue with its comments, its former bodies and who changed its labels. */
export type FormThread = Thread & LabelledIssue;

export interface FormThreadNode extends ThreadNode {
  readonly labelEvents: Page<{ readonly label: { readonly name: string }; readonly actor: ActorNode | null }>;
}

const LABEL_EVENT = `{ label { name } actor ${ACTOR} }`;

const labelEventsField = (cursor?: string): string =>
  `labelEvents: timelineItems(first: 100${after(cursor)}, itemTypes: [LABELED_EVENT, UNLABELED_EVENT]) {
    ${PAGE_INFO} nodes { ... on LabeledEvent ${LABEL_EVENT} ... on UnlabeledEvent ${LABEL_EVENT} }
  }`;

/** `labels` are the names to look for in the repository. */
export const formThreadFields = (labels: readonly string[]): string =>
  `${threadFields(labels.length > 0 ? WHOLE_HISTORY : 1)} ${labelEventsField()} repository { id ${labelFields(labels)} }`;

export function formThreadLookup(
  github: GitHub,
  repo: Repo,
  number: number,
  labels: readonly string[],
): Lookup<FormThread> {
  const lookup = issueLookup(repo, number, formThreadFields(labels), (node: FormThreadNode) =>
    formThreadOf(github, repo, node),
  );
  return {
    ...lookup,
    async read(...answer) {
      const issue = await lookup.read(...answer);
      if (issue) return issue;
      throw new Failure('issue_not_found', `#${number} is not an issue here. Check issue_number.`);
    },
  };
}

export async function formThreadOf(github: GitHub, repo: Repo, node: FormThreadNode): Promise<FormThread> {
  const labelEvents = await restOfList(github, repo, node.number, node.labelEvents, labelEventsField);
  return {
    ...(await threadOf(github, repo, node)),
    labelEvents: labelEvents.map(({ label, actor }) => ({ name: label.name, actor: personOf(actor) })),
    existing: labelsIn(node.repository),
  };
}
