import { describeEffect, type Effect } from '../state/effects.js';
import type { GitHub } from './client.js';
import { explainField, GitHubError, type GraphQLError } from './errors.js';

interface Mutation {
  readonly field: string;
  readonly input: object;
  /** The fields that lead from its payload to the issue, where any do. */
  readonly toIssue?: readonly string[];
}

function mutationOf(effect: Effect): Mutation {
  const id = effect.issue.nodeId;
  switch (effect.kind) {
    case 'comment':
      if (effect.issue.discussion)
        return { field: 'addDiscussionComment', input: { discussionId: id, body: effect.body } };
      return {
        field: 'addComment',
        input: { subjectId: id, body: effect.body },
        toIssue: ['subject', '... on Issue'],
      };
    case 'edit-comment': {
      const input = { id: effect.comment.nodeId, body: effect.body };
      return { field: 'updateIssueComment', input, toIssue: ['issueComment', 'issue'] };
    }
    case 'delete-comment':
      return { field: 'deleteIssueComment', input: { id: effect.comment.nodeId } };
    case 'react': {
      const input = { subjectId: effect.comment.nodeId, content: effect.reaction };
      return { field: 'addReaction', input, toIssue: ['subject', '... on IssueComment', 'issue'] };
    }
    case 'edit':
      return {
        field: 'updateIssue',
        input: { id, body: effect.body, title: effect.title },
        toIssue: ['issue'],
      };
    case 'close':
      return {
        field: 'closeIssue',
        input: { issueId: id, stateReason: effect.reason.toUpperCase() },
        toIssue: ['issue'],
      };
    case 'reopen':
      return { field: 'reopenIssue', input: { issueId: id }, toIssue: ['issue'] };
    case 'label':
    case 'unlabel':
      return {
        field: effect.kind === 'label' ? 'addLabelsToLabelable' : 'removeLabelsFromLabelable',
        input: { labelableId: id, labelIds: [effect.label.nodeId] },
        toIssue: ['labelable', '... on Issue'],
      };
    case 'create-label': {
      const input = { repositoryId: effect.repository.nodeId, name: effect.name, color: effect.color };
      return { field: 'createLabel', input };
    }
  }
}

export interface Refusal {
  readonly effect: Effect;
  readonly error: GitHubError;
}

export interface Applied<Node> {
  /** The effects that GitHub did not confirm. The others happened, the later ones too. */
  readonly failed: readonly Refusal[];
  /** Set if the request failed as a whole. */
  readonly whole?: GitHubError;
  /** The last effect's issue as it is after them all, if `readBack` was given and that effect leads to it. */
  readonly issue?: Node;
}

const permissionFor = (issue?: Effect['issue']): string =>
  `${issue?.discussion ? 'discussions' : issue?.pull ? 'pull-requests' : 'issues'}: write`;

const NO_ANSWER: GraphQLError = { type: 'INTERNAL', message: 'nothing' };

/** One request of `IssueWriter`'s: the effects in order. `readBack` selects fields of `Issue`. */
export async function applyEffects<Node>(
  github: GitHub,
  effects: readonly Effect[],
  readBack?: string,
): Promise<Applied<Node>> {
  const mutations = effects.map(mutationOf);
  const last = mutations.length - 1;
  const path = readBack === undefined ? undefined : mutations[last]?.toIssue;
  const selection = (at: number): string =>
    at === last && path
      ? path.reduceRight((inner, step) => `${step} { ${inner} }`, readBack ?? '')
      : 'clientMutationId';
  const typeOf = (field: string): string => `${field.charAt(0).toUpperCase()}${field.slice(1)}Input!`;
  const document = `mutation(${mutations.map(({ field }, at) => `$m${at}: ${typeOf(field)}`).join(', ')}) {
    ${mutations.map(({ field }, at) => `m${at}: ${field}(input: $m${at}) { ${selection(at)} }`).join('\n')}
  }`;
  const variables = Object.fromEntries(mutations.map(({ input }, at) => [`m${at}`, input]));
  const call = { to: `write to #${effects[0]?.issue.number ?? ''}`, needs: permissionFor(effects[0]?.issue) };
  const answer = await github
    .graphql<Record<string, unknown>>(document, variables, call)
    .catch((error: unknown) => {
      if (error instanceof GitHubError) return error;
      throw error;
    });
  if (answer instanceof GitHubError)
    return { failed: effects.map((effect) => ({ effect, error: answer })), whole: answer };

  const { data, errors } = answer;
  const failed = effects.flatMap((effect, at) => {
    const own = errors.find(({ path }) => path?.length === 1 && path[0] === `m${at}`);
    // A request that GitHub broke off has one error for all that it did not answer.
    const error = own ?? (data[`m${at}`] ? undefined : (errors.find(({ path }) => !path) ?? NO_ANSWER));
    const purpose = { to: describeEffect(effect).replace(/: .*/s, ''), needs: permissionFor(effect.issue) };
    return error ? [{ effect, error: explainField(error, purpose) }] : [];
  });
  // An error further down means that the issue came back with holes in it.
  if (!path || errors.some((error) => error.path?.length !== 1)) return { failed };
  const issue = path
    .filter((step) => !step.startsWith('...'))
    .reduce((node, step) => (node as Record<string, unknown> | null)?.[step], data[`m${last}`]);
  return { failed, issue: (issue ?? undefined) as Node | undefined };
}
