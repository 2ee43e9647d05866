import type { GitHub } from '../client.js';
import { ACTOR, type ActorNode, personOf, type Repo, repository } from '../graphql.js';

/** The places where a comment can be. */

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

/** Whether one of the token's own comments among the latest hundred ends in the same last line as `body`. */
export async function hasReply(
  github: GitHub,
  { repo, context, number }: Conversation,
  body: string,
): Promise<boolean> {
  const { field, needs } = KINDS[context];
  const mark = body.slice(body.lastIndexOf('\n'));
  const query = `query { ${repository(repo, `it: ${field}(number: ${number}) { comments(last: 100) { nodes { body author ${ACTOR} } } }`)} viewer { login } }`;
  const { data } = await github.query<Latest>(query, {}, { to: 'reply to the command', needs });
  return data.repository.it.comments.nodes.some(
    (comment) => personOf(comment.author)?.login === data.viewer.login && comment.body.endsWith(mark),
  );
}
