import type { Reaction } from '../../state/thread.js';
import type { Call, GitHub } from '../client.js';
import { explain, statusOf } from '../errors.js';
import { ACTOR, type ActorNode, personOf, type Repo, repository } from '../graphql.js';

/** Reacting and replying wherever a comment can be. */

export const CONTEXTS = ['issue', 'pull_request', 'discussion'] as const;
export type ConversationKind = (typeof CONTEXTS)[number];

export interface Conversation {
  readonly repo: Repo;
  readonly context: ConversationKind;
  readonly number: number;
  readonly nodeId: string;
}

interface Latest {
  readonly viewer: { readonly login: string };
  readonly repository: {
    readonly it: {
      readonly comments: { readonly nodes: readonly { body: string; author: ActorNode | null }[] };
    };
  };
}

const KINDS = {
  issue: { field: 'issue', needs: 'issues: write' },
  pull_request: { field: 'pullRequest', needs: 'pull-requests: write' },
  discussion: { field: 'discussion', needs: 'discussions: write' },
} as const;

async function mutate(github: GitHub, field: string, input: object, call: Call): Promise<void> {
  const type = `${field.charAt(0).toUpperCase()}${field.slice(1)}Input!`;
  const document = `mutation($input: ${type}) { ${field}(input: $input) { clientMutationId } }`;
  const [error] = (await github.graphql(document, { input }, call)).errors;
  if (error) throw explain(statusOf(error), error.message, call);
}

export function react(
  github: GitHub,
  { context }: Conversation,
  commentNodeId: string,
  content: Reaction,
): Promise<void> {
  const call = { to: 'react to the command', needs: KINDS[context].needs, idempotent: true };
  return mutate(github, 'addReaction', { subjectId: commentNodeId, content }, call);
}

/** Posts a comment, unless one of the token's own among the latest hundred ends in the same last line. */
export async function replyOnce(
  github: GitHub,
  { repo, context, number, nodeId }: Conversation,
  body: string,
): Promise<void> {
  const { field, needs } = KINDS[context];
  const call = { to: 'reply to the command', needs };
  const mark = body.slice(body.lastIndexOf('\n'));
  const query = `query { ${repository(repo, `it: ${field}(number: ${number}) { comments(last: 100) { nodes { body author ${ACTOR} } } }`)} viewer { login } }`;
  const find = async (): Promise<true | undefined> => {
    const { data } = await github.query<Latest>(query, {}, call);
    return (
      data.repository.it.comments.nodes.some(
        (comment) => personOf(comment.author)?.login === data.viewer.login && comment.body.endsWith(mark),
      ) || undefined
    );
  };
  const post = async (): Promise<true> => {
    if (context === 'discussion')
      await mutate(github, 'addDiscussionComment', { discussionId: nodeId, body }, call);
    else await mutate(github, 'addComment', { subjectId: nodeId, body }, call);
    return true;
  };
  if (!(await find())) await github.once(post, find);
}
