import {
  type FoundTarget,
  type MarketTarget,
  seconds,
  type TargetChange,
  type TargetResult,
} from '../../market/target.js';
import {
  ACTOR,
  type ActorNode,
  isForbidden,
  isMissingOrForbidden,
  literal,
  personOf,
  type Repo,
  repository,
} from '../graphql.js';
import type { Lookup } from '../lookup.js';

/** What markets are about, each with the times at which it was closed, merged or published. */

interface IssueOrPullNode {
  readonly __typename: 'Issue' | 'PullRequest';
  readonly title: string;
  readonly author: ActorNode | null;
  readonly assignees: { readonly nodes: readonly { readonly databaseId: number }[] };
  readonly closedAt: string | null;
  readonly stateReason?: string | null;
  readonly mergedAt?: string | null;
  readonly timelineItems: {
    readonly nodes: readonly { __typename: string; createdAt: string; stateReason?: string | null }[];
  };
}

interface MilestoneNode {
  readonly number: number;
  readonly title: string;
  readonly closedAt: string | null;
}

const ISSUE_OR_PULL = `title author ${ACTOR} assignees(first: 10) { nodes { databaseId } } closedAt
  timelineItems(last: 100, itemTypes: [CLOSED_EVENT, REOPENED_EVENT]) {
    nodes { __typename ... on ClosedEvent { createdAt stateReason } ... on ReopenedEvent { createdAt } }
  }`;
const MILESTONE = 'number title closedAt';

function fieldOf({ kind, number, name }: MarketTarget): string {
  if (kind === 'release') return `release(tagName: ${literal(name)}) { publishedAt }`;
  if (kind === 'milestone') {
    return number > 0
      ? `milestone(number: ${number}) { ${MILESTONE} }`
      : `milestones(query: ${literal(name)}, first: 100) { nodes { ${MILESTONE} } }`;
  }
  return `issueOrPullRequest(number: ${number}) {
    __typename ... on Issue { ${ISSUE_OR_PULL} stateReason } ... on PullRequest { ${ISSUE_OR_PULL} mergedAt }
  }`;
}

const CLOSINGS: Readonly<Record<string, TargetChange['to']>> = {
  NOT_PLANNED: 'not_planned',
  DUPLICATE: 'duplicate',
};

function issueOrPullOf(number: number, node: IssueOrPullNode): FoundTarget {
  const kind = node.__typename === 'Issue' ? 'issue' : 'pr';
  const closing = (at: string, reason?: string | null): TargetChange => ({
    at: seconds(at),
    to: kind === 'pr' ? 'closed_unmerged' : (CLOSINGS[reason ?? ''] ?? 'done'),
  });
  const changes = node.timelineItems.nodes.map(({ __typename, createdAt, stateReason }): TargetChange =>
    __typename === 'ClosedEvent' ? closing(createdAt, stateReason) : { at: seconds(createdAt), to: 'open' },
  );
  // The timeline may not show a close yet.
  if (node.closedAt && (changes.at(-1)?.to ?? 'open') === 'open')
    changes.push(closing(node.closedAt, node.stateReason));
  return {
    target: { kind, number, name: '' },
    title: node.title,
    insiders: [
      personOf(node.author)?.id ?? [],
      ...node.assignees.nodes.map(({ databaseId }) => databaseId),
    ].flat(),
    changes: [...changes, ...doneAt(node.mergedAt)].sort((a, b) => a.at - b.at),
  };
}

const doneAt = (at: string | null | undefined): TargetChange[] =>
  at ? [{ at: seconds(at), to: 'done' }] : [];

function milestoneOf(
  { name }: MarketTarget,
  answer: MilestoneNode | { nodes: MilestoneNode[] },
): TargetResult {
  const node =
    'nodes' in answer
      ? (answer.nodes.find(({ title }) => title === name) ??
        answer.nodes.find(({ title }) => title.toLowerCase() === name.toLowerCase()))
      : answer;
  if (!node) return 'missing';
  const { number, title, closedAt } = node;
  return {
    target: { kind: 'milestone', number, name: title },
    title,
    insiders: [],
    changes: doneAt(closedAt),
  };
}

function targetResultOf(target: MarketTarget, node: unknown): TargetResult {
  if (target.kind === 'release') {
    // A missing release is no error: the market asks whether it will be published.
    const changes = doneAt((node as { publishedAt: string | null } | null)?.publishedAt);
    return { target, title: target.name, insiders: [], changes };
  }
  if (!node) return 'missing';
  return target.kind === 'milestone'
    ? milestoneOf(target, node as MilestoneNode)
    : issueOrPullOf(target.number, node as IssueOrPullNode);
}

export const targetsLookup = (
  repo: Repo,
  targets: readonly MarketTarget[],
): Lookup<[MarketTarget, TargetResult][]> => ({
  fields:
    targets.length > 0
      ? [repository(repo, targets.map((target, at) => `t${at}: ${fieldOf(target)}`).join('\n'))]
      : [],
  needs: 'issues: read',
  tolerate: isMissingOrForbidden,
  read: ([answer], errors) =>
    targets.map((target, at) => {
      const forbidden = errors.some((error) => error.path?.[1] === `t${at}` && isForbidden(error));
      return [
        target,
        forbidden ? 'unreadable' : targetResultOf(target, (answer as Record<string, unknown>)[`t${at}`]),
      ];
    }),
});
