import { type Api, RestReply } from '../http/api.js';
import type { Issue } from '../world/model.js';
import { found, ApiError, valid } from '../world/errors.js';
import { issueShape } from '../world/shapes.js';
import { isFlipped } from '../world/unknowns.js';
import { issueOf } from './issue-routes.js';

export const subIssues: Api = {
  rest: {
    /** It takes the child's id, not its number. */
    'POST /repos/{owner}/{repo}/issues/{number}/sub_issues'(call) {
      // GitHub documents this route for github.com and Enterprise Cloud only.
      if (isFlipped(call.world, 'oldestServer')) throw new ApiError(404, 'Not Found');
      const parent = issueOf(call, 'write');
      const child = found(
        call.world.node(`Issue_${(call.body as { sub_issue_id: number }).sub_issue_id}`),
      ) as Issue;
      valid(child.parent === null, 'Sub issue may only have one parent');
      child.parent = parent;
      return new RestReply(201, issueShape(call.world, parent));
    },
  },
};
