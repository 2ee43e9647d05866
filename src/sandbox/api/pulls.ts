import { type Api, repoOf, restPage, RestReply } from '../http/api.js';
import { ancestry, commitOf } from '../world/git.js';
import { openIssue } from '../world/issues.js';
import type { Issue } from '../world/model.js';
import { valid } from '../world/errors.js';
import { pullShape } from '../world/shapes.js';

export const pulls: Api = {
  rest: {
    /** `head` is written `owner:branch`. */
    'GET /repos/{owner}/{repo}/pulls'(call) {
      const repo = repoOf(call, 'pull-requests: read');
      const { head, state = 'open' } = call.params;
      const fits = ({ pull, closedAt }: Issue): boolean =>
        !!pull &&
        (!head || head === `${repo.owner}:${pull.head}`) &&
        (state === 'all' || (closedAt === null) === (state === 'open'));
      return restPage(call, [...repo.issues.values()].filter(fits).reverse(), (issue) =>
        pullShape(call.world, issue),
      );
    },
    'POST /repos/{owner}/{repo}/pulls'(call) {
      const repo = repoOf(call, 'pull-requests: write');
      const { title, body, head, base } = call.body as Record<'title' | 'body' | 'head' | 'base', string>;
      const [tip, target] = [head, base].map((branch) => commitOf(repo.git.refs.get(`refs/heads/${branch}`)));
      valid(tip && target, 'Validation Failed: head or base invalid');
      valid(!ancestry(target).has(tip), `Validation Failed: No commits between ${base} and ${head}`);
      const taken = [...repo.issues.values()].some(
        ({ pull, closedAt }) => pull?.head === head && closedAt === null,
      );
      valid(!taken, `A pull request already exists for ${repo.owner}:${head}.`);
      const pull = { head, base, headSha: tip.sha, mergedAt: null, mergeSha: null };
      return new RestReply(
        201,
        pullShape(call.world, openIssue(call.world, call.token, repo, { title, body, pull }).issue),
      );
    },
  },
  graphql: {
    PullRequest: { mergeCommit: ({ repo, pull }: Issue) => repo.git.object(pull?.mergeSha ?? '') ?? null },
  },
};
