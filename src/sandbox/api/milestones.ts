import { type Api, connection, allowOnlyArgs, type Paging, repoOf, RestReply } from '../http/api.js';
import { requirePermission } from '../world/access.js';
import type { Actor, Milestone, Repo, Webhook } from '../world/model.js';
import { found, valid } from '../world/errors.js';
import { milestoneShape, repoUrl, timeOrNull } from '../world/shapes.js';
import type { World } from '../world/world.js';
import { issueList, type ListArgs } from './issue-queries.js';

export function addMilestone(world: World, repo: Repo, title: string): Milestone {
  valid(
    !repo.milestones.some((milestone) => milestone.title === title),
    'Validation Failed: title already_exists',
  );
  const number = (repo.milestones.at(-1)?.number ?? 0) + 1;
  const milestone = world.add<Milestone>({ kind: 'Milestone', repo, number, title, closedAt: null });
  repo.milestones.push(milestone);
  return milestone;
}

export function setMilestoneState(
  world: World,
  by: Actor,
  milestone: Milestone,
  state: 'open' | 'closed',
): Webhook {
  milestone.closedAt = state === 'open' ? null : (milestone.closedAt ?? world.now);
  const action = state === 'open' ? 'opened' : 'closed';
  return world.emit(by, milestone.repo, 'milestone', { action, milestone: milestoneShape(milestone) });
}

const stateOf = ({ closedAt }: Milestone): string => (closedAt === null ? 'OPEN' : 'CLOSED');

export const milestones: Api = {
  rest: {
    'POST /repos/{owner}/{repo}/milestones': (call) =>
      new RestReply(
        201,
        milestoneShape(
          addMilestone(call.world, repoOf(call, 'issues: write'), (call.body as Milestone).title),
        ),
      ),
    'PATCH /repos/{owner}/{repo}/milestones/{number}'(call) {
      allowOnlyArgs(call.body as object, 'state');
      const milestone = found(
        repoOf(call, 'issues: write').milestones.find(({ number }) => String(number) === call.params.number),
      );
      setMilestoneState(call.world, call.token, milestone, (call.body as { state: 'open' | 'closed' }).state);
      return milestoneShape(milestone);
    },
  },
  graphql: {
    Repository: {
      milestone(repo: Repo, args: { number: number }, { token }) {
        requirePermission(token, repo, 'issues: read');
        return repo.milestones.find(({ number }) => number === args.number) ?? null;
      },
      /** `query` matches any part of a title. */
      milestones(repo: Repo, args: Paging & { query?: string; states?: string[] }, { token }) {
        allowOnlyArgs(args, 'query', 'states');
        requirePermission(token, repo, 'issues: read');
        const titled = repo.milestones.filter(({ title }) =>
          title.toLowerCase().includes(args.query?.toLowerCase() ?? ''),
        );
        return connection(
          titled.filter((milestone) => args.states?.includes(stateOf(milestone)) ?? true),
          args,
        );
      },
    },
    Milestone: {
      number: (milestone: Milestone) => milestone.number,
      title: (milestone: Milestone) => milestone.title,
      state: stateOf,
      closed: (milestone: Milestone) => milestone.closedAt !== null,
      closedAt: (milestone: Milestone) => timeOrNull(milestone.closedAt),
      url: ({ repo, number }: Milestone, _, { world }) => `${repoUrl(world, repo)}/milestone/${number}`,
      pullRequests: (milestone: Milestone, args: ListArgs, caller) =>
        issueList(milestone.repo, 'PullRequest', args, caller, (issue) => issue.milestone === milestone),
    },
  },
};
