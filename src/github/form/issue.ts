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
export type FormIssue = Thread & LabelledIssue;

export interface FormIssueNode extends ThreadNode {
  readonly labellings: Page<{ readonly label: { readonly name: string }; readonly actor: ActorNode | null }>;
}

const LABELLING = `{ label { name } actor ${ACTOR} }`;

const labellingsField = (cursor?: string): string =>
  `labellings: timelineItems(first: 100${after(cursor)}, itemTypes: [LABELED_EVENT, UNLABELED_EVENT]) {
    ${PAGE_INFO} nodes { ... on LabeledEvent ${LABELLING} ... on UnlabeledEvent ${LABELLING} }
  }`;

/** `labels` are the names to look for in the repository. */
export const formIssueFields = (labels: readonly string[]): string =>
  `${threadFields(labels.length > 0 ? WHOLE_HISTORY : 1)} ${labellingsField()} repository { id ${labelFields(labels)} }`;

export function formIssueLookup(
  github: GitHub,
  repo: Repo,
  number: number,
  labels: readonly string[],
): Lookup<FormIssue> {
  const lookup = issueLookup(repo, number, formIssueFields(labels), (node: FormIssueNode) =>
    formIssueOf(github, repo, node),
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

export async function formIssueOf(github: GitHub, repo: Repo, node: FormIssueNode): Promise<FormIssue> {
  const labellings = await restOfList(github, repo, node.number, node.labellings, labellingsField);
  return {
    ...(await threadOf(github, repo, node)),
    labellings: labellings.map(({ label, actor }) => ({ name: label.name, actor: personOf(actor) })),
    existing: labelsIn(node.repository),
  };
}
