import { type Api, nodeOf } from '../http/api.js';
import { requirePermission } from '../world/access.js';
import type { Comment } from '../world/model.js';
import { scopeOf } from './issue-queries.js';

export const nodes: Api = {
  graphql: {
    Query: {
      /** Only comments are read by their id. */
      node(_, { id }: { id: string }, caller) {
        const comment = nodeOf<Comment>(caller, id, 'IssueComment');
        requirePermission(caller.token, comment.issue.repo, `${scopeOf(comment.issue)}: read`);
        return comment;
      },
    },
  },
};
