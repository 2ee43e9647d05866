import type { LabelledMarket } from '../../market/snapshot.js';
import { LEDGER_LABEL, MARKET_LABEL } from '../../market/text/names.js';
import type { Issue } from '../../state/thread.js';
import { withLf } from '../../text/decode.js';
import { ACTOR, type ActorNode, literal, personOf, type Repo, repository } from '../graphql.js';
import { issueLookup } from '../issue-parts.js';
import type { Lookup } from '../lookup.js';
import { issueFields, type IssueNode, issueOf } from '../thread-nodes.js';

/** The ways to find the ledger and the market issues. */

const needs = 'issues: read';

/** Each revision can be as long as an issue, so only enough for one race or one person's edit are asked for. */
export const LEDGER_FIELDS = issueFields(4);

/** An issue without its comments. Nothing, if the number is not an issue's. */
export const ledgerLookup = (repo: Repo, number: number): Lookup<Issue | undefined> =>
  issueLookup(repo, number, LEDGER_FIELDS, issueOf);

const labelled = (label: string, direction: 'ASC' | 'DESC'): string =>
  `labels: [${literal(label)}], orderBy: { field: CREATED_AT, direction: ${direction} }`;

/** The oldest issues with the ledger's label, open or closed, and the repository's id. */
export const labelledLedgersLookup = (repo: Repo): Lookup<{ repo: number; issues: Issue[] }> => ({
  fields: [
    repository(
      repo,
      `databaseId issues(first: 10, ${labelled(LEDGER_LABEL, 'ASC')}) { nodes { ${LEDGER_FIELDS} } }`,
    ),
  ],
  needs,
  read([answer]) {
    const { databaseId, issues } = answer as { databaseId: number; issues: { nodes: IssueNode[] } };
    return { repo: databaseId, issues: issues.nodes.map(issueOf) };
  },
});

interface MarketNode extends Pick<LabelledMarket, 'number' | 'body' | 'closedAt'> {
  readonly id: string;
  readonly createdAt: string;
  readonly author: ActorNode | null;
  readonly stateReason: string | null;
}

/** The newest issues with the market label. */
export const labelledMarketsLookup = (
  repo: Repo,
  states: 'OPEN' | 'OPEN, CLOSED',
): Lookup<LabelledMarket[]> => ({
  fields: [
    repository(
      repo,
      `issues(first: 100, states: [${states}], ${labelled(MARKET_LABEL, 'DESC')}) {
        nodes { id number body createdAt closedAt stateReason author ${ACTOR} }
      }`,
    ),
  ],
  needs,
  read: ([answer]) =>
    (answer as { issues: { nodes: MarketNode[] } }).issues.nodes.map((node) => ({
      number: node.number,
      nodeId: node.id,
      body: withLf(node.body),
      author: personOf(node.author),
      at: node.createdAt,
      closedAt: node.closedAt,
      reopened: node.stateReason === 'REOPENED',
    })),
});
