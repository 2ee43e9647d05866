import { Failure } from '../text/failure.js';
import { type Block, blockLine, claimedKind, readBlock, withBlock, writeBlock } from './block.js';
import { FIRST_REVISION, isBot, type Issue, type Revision } from './thread.js';
import { type Trust, trusts } from './trust.js';

/** One kind of state, such as a request or a ledger. */
export interface Format<State> {
  readonly kind: string;
  readonly version: number;
  /** Opens data of this version or any earlier one. */
  open(data: unknown, version: number): State;
  /** What both sides of a fork remember. `earlier` was written first. Merging a write in again must change nothing. */
  merge(earlier: State, later: State): State;
}

export interface Stored<State> {
  readonly kind: 'stored';
  readonly state: State;
  /** Whether the body's own block already says all this. If not, write it back. */
  readonly intact: boolean;
  /** Set while the issue may be a duplicate: the numbers above this one and below its own are unchecked. */
  readonly uncheckedAfter?: number;
}

export type Reading<State> =
  | Stored<State>
  /** Docket keeps no state of this kind here. */
  | { readonly kind: 'none' }
  /** The revisions given do not reach far enough back. */
  | { readonly kind: 'short' };

/**
 * Works out an issue's state from its edit history.
 *
 * A block holds all that was written up to its base. So walk back from the newest revision, gather the blocks
 * that trusted authors wrote, and stop once the base of each has been reached. The oldest of them has then seen all
 * that came before it. Merging the others into it, in the order that they were written, gives every reader one state.
 */
export function readState<State>(issue: Issue, format: Format<State>, trust: Trust): Reading<State> {
  if (!trusts(trust, issue.author)) return foreign(issue, format);
  const blocks: Block[] = [];
  const passed = new Set<string | null>();
  for (const [index, revision] of issue.revisions.entries()) {
    passed.add(revision.id);
    if (blocks.length > 0 && blocks.every(({ base }) => passed.has(base)))
      return stored(issue, format, trust, blocks);
    const previous = issue.revisions[index + 1];
    const block = blockWrittenIn(issue, revision, previous, format, trust, blocks.length > 0);
    if (block === 'short') return { kind: 'short' };
    if (block === 'other') return { kind: 'none' };
    if (block) blocks.push(block);
  }
  if (issue.revisions.at(-1)?.id !== FIRST_REVISION) return { kind: 'short' };
  return blocks.length > 0 ? stored(issue, format, trust, blocks) : { kind: 'none' };
}

/** A body for this issue that holds `state`, built on the newest revision read. */
export function bodyWith<State>(
  text: string,
  state: State,
  issue: Issue,
  format: Format<State>,
  trust: Trust,
): string {
  const place = {
    repo: issue.repository.id,
    issue: issue.number,
    base: issue.revisions[0]?.id ?? FIRST_REVISION,
  };
  return withBlock(
    text,
    writeBlock({ kind: format.kind, v: format.version, ...place, data: state }, trust.keys),
  );
}

/** The body of an issue about to be made, in a repository whose highest number is `after`. */
export function firstBodyWith<State>(
  text: string,
  state: State,
  { repo, after }: { readonly repo: number; readonly after: number },
  format: Format<State>,
  trust: Trust,
): string {
  const block = { kind: format.kind, v: format.version, repo, issue: { after }, base: null, data: state };
  return withBlock(text, writeBlock(block, trust.keys));
}

export const unverified = (issue: Pick<Issue, 'number'>, why: string): Failure =>
  new Failure('state_unverified', `The state of #${issue.number} cannot be verified: ${why}`);

const untrustedApp = (issue: Issue, login: string): Failure =>
  unverified(issue, `${login} wrote it. If that App is yours, add "${login}" to the trusted_authors input.`);

const unreadable = (issue: Issue, { withheld }: Revision): Failure =>
  unverified(
    issue,
    withheld
      ? 'it takes an earlier revision, whose text GitHub does not show this token. Give Docket a token that can read the edit history, or start again in a new issue.'
      : 'a revision that it needs was erased from the edit history.',
  );

const FAULTS = {
  damaged: 'its block is damaged. Only Docket may change that line, so find the workflow that did.',
  unsigned: 'its block is not signed. Give every Docket step the same signing_key.',
  signed: 'its block is signed. Give this step the same signing_key as the others.',
  forged:
    'no line of signing_key verifies its block. When you rotate keys, keep the old one on a later line.',
};

function foreign<State>(issue: Issue, format: Format<State>): Reading<State> {
  const claimed = claimedKind(blockLine(issue.body) ?? '');
  if (issue.author && isBot(issue.author) && claimed === format.kind)
    throw untrustedApp(issue, issue.author.login);
  return { kind: 'none' };
}

/** The block that this revision put in the body, if a trusted author did so. */
function blockWrittenIn<State>(
  issue: Issue,
  revision: Revision,
  previous: Revision | undefined,
  format: Format<State>,
  trust: Trust,
  known: boolean,
): Block | 'short' | 'other' | undefined {
  const { author, text } = revision;
  const trusted = trusts(trust, author);
  if (!trusted && !(author && isBot(author))) return undefined;
  if (text === null) throw unreadable(issue, revision);
  const line = blockLine(text);
  if (line === undefined) return undefined;
  const block = readBlock(line, trust.keys);

  // An edit that leaves the block's line unchanged does not count as writing it. Otherwise any bot's edit would make a forged block trusted.
  const fresh = revision.id === FIRST_REVISION || (typeof block !== 'string' && block.base === previous?.id);
  if (!fresh) {
    if (!previous) return 'short';
    if (previous.text === null) throw unreadable(issue, previous);
    if (blockLine(previous.text) === line) return undefined;
  }

  if (!trusted) throw untrustedApp(issue, author?.login ?? '');
  if (!known && (claimedKind(line) ?? format.kind) !== format.kind) return 'other';
  if (typeof block === 'string') throw unverified(issue, FAULTS[block]);
  const here =
    typeof block.issue === 'number' ? block.issue === issue.number : block.issue.after < issue.number;
  if (block.repo !== issue.repository.id || block.kind !== format.kind || !here) {
    throw unverified(
      issue,
      'its block was written for another issue. An issue cannot be copied or transferred.',
    );
  }
  // A first block names no issue, so anywhere but in a first revision it may be a copy.
  if (typeof block.issue !== 'number' && revision.id !== FIRST_REVISION) return undefined;
  if (block.v > format.version) {
    throw new Failure(
      'state_too_new',
      `#${issue.number} holds ${format.kind} format ${block.v}, and this Docket reads up to ${format.version}. Use the same release of Docket in every workflow.`,
    );
  }
  return block;
}

function stored<State>(
  issue: Issue,
  format: Format<State>,
  trust: Trust,
  blocks: readonly Block[],
): Stored<State> {
  const state = blocks.map(({ data, v }) => format.open(data, v)).reduceRight((a, b) => format.merge(a, b));
  const [only] = blocks.length === 1 ? blocks : [];
  const after = typeof only?.issue === 'object' ? only.issue.after : undefined;
  const unchecked = after !== undefined && after + 1 < issue.number;
  const shown = readBlock(blockLine(issue.body) ?? '', trust.keys);
  const intact = only !== undefined && !unchecked && JSON.stringify(shown) === JSON.stringify(only);
  return { kind: 'stored', state, intact, ...(unchecked && { uncheckedAfter: after }) };
}
