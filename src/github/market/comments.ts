import type { Person } from '../../state/thread.js';
import { isoTime, SECOND } from '../../text/time.js';
import type { GitHub } from '../client.js';
import type { Repo } from '../graphql.js';

/** A comment as REST and webhooks give it, which is without a trustworthy sign of an edit. */
export interface RestComment {
  readonly id: number;
  readonly body?: string;
  readonly user: Person | null;
  readonly created_at: string;
}

interface CommentNode extends RestComment {
  readonly issue_url: string;
}

interface ListedComment extends RestComment {
  readonly body: string;
  /** The number of its issue or pull request. */
  readonly on: number;
}

/** The comments of every issue and pull request that were written or edited since a time. The list may lag. */
export async function commentsSince(github: GitHub, repo: Repo, since: number): Promise<ListedComment[]> {
  const call = { to: "list the repository's comments", needs: 'issues: read' };
  // Newest first: a comment that arrives between two pages then repeats an item, and skips none.
  const query = { since: isoTime(since * SECOND), sort: 'created', direction: 'desc', per_page: 100 };
  let reply = await github.send<CommentNode[]>(
    'GET /repos/{owner}/{repo}/issues/comments',
    { ...repo, ...query },
    call,
  );
  const comments = [...reply.data];
  for (let next; (next = /<([^>]+)>; rel="next"/.exec(reply.headers.link ?? '')?.[1]);) {
    reply = await github.send(`GET ${next}`, {}, call);
    comments.push(...reply.data);
  }
  return comments.map((comment) => ({
    ...comment,
    body: comment.body ?? '',
    on: Number(comment.issue_url.split('/').at(-1)),
  }));
}
