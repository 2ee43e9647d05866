import { isoTime } from '../../text/time.js';
import { type Api, type Caller, connection, nodeOf, allowOnlyArgs, type Paging } from '../http/api.js';
import { requirePermission } from '../world/access.js';
import {
  type Account,
  type Actor,
  type Comment,
  type Node,
  nodeId,
  type Repo,
  type Webhook,
} from '../world/model.js';
import { found } from '../world/errors.js';
import { userShape } from '../world/shapes.js';
import type { ListKey, World } from '../world/world.js';

export interface Discussion extends Node {
  readonly kind: 'Discussion';
  readonly repo: Repo;
  readonly number: number;
  readonly comments: DiscussionComment[];
}

interface DiscussionComment extends Node, Pick<Comment, 'reactions'> {
  readonly kind: 'DiscussionComment';
  readonly discussion: Discussion;
  readonly author: Account;
  readonly body: string;
}

const DISCUSSIONS: ListKey<Discussion> = {};

export function openDiscussion(world: World, repo: Repo): Discussion {
  const discussion = world.add<Discussion>({
    kind: 'Discussion',
    repo,
    number: ++repo.lastNumber,
    comments: [],
  });
  world.list(DISCUSSIONS).push(discussion);
  return discussion;
}

export function discuss(world: World, by: Actor, discussion: Discussion, body: string): Webhook {
  const comment = world.add<DiscussionComment>({
    kind: 'DiscussionComment',
    discussion,
    author: by.account,
    body,
    reactions: [],
  });
  discussion.comments.push(comment);
  const at = isoTime(world.now);
  return world.emit(by, discussion.repo, 'discussion_comment', {
    action: 'created',
    discussion: { number: discussion.number, node_id: nodeId(discussion) },
    comment: {
      id: comment.id,
      node_id: nodeId(comment),
      body,
      user: userShape(by.account),
      created_at: at,
      updated_at: at,
    },
  });
}

/** For `addReaction`. Nothing, if the id is of something else. */
export function writableDiscussionComment(caller: Caller, id: string): DiscussionComment | undefined {
  if (caller.world.node(id)?.kind !== 'DiscussionComment') return undefined;
  const comment = nodeOf<DiscussionComment>(caller, id, 'DiscussionComment');
  requirePermission(caller.token, comment.discussion.repo, 'discussions: write');
  return comment;
}

export const discussions: Api = {
  graphql: {
    Repository: {
      discussion(repo: Repo, { number }: { number: number }, { world, token }) {
        requirePermission(token, repo, 'discussions: read');
        return found(
          world
            .list(DISCUSSIONS)
            .find((discussion) => discussion.repo === repo && discussion.number === number),
          `Could not resolve to a Discussion with the number of ${number}.`,
        );
      },
    },
    Discussion: { comments: (discussion: Discussion, args: Paging) => connection(discussion.comments, args) },
    DiscussionComment: {
      body: (comment: DiscussionComment) => comment.body,
      author: (comment: DiscussionComment) => comment.author,
    },
    Mutation: {
      addDiscussionComment(_, { input }: { input: { discussionId: string; body: string } }, caller) {
        allowOnlyArgs(input, 'discussionId', 'body');
        const discussion = nodeOf<Discussion>(caller, input.discussionId, 'Discussion');
        requirePermission(caller.token, discussion.repo, 'discussions: write');
        discuss(caller.world, caller.token, discussion, input.body);
        return {};
      },
    },
  },
};
