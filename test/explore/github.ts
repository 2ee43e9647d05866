import { requestFormat } from '../../src/approval/format.js';
import type { Snapshot } from '../../src/approval/snapshot.js';
import type { State } from '../../src/approval/state.js';
import { STATE_LABELS } from '../../src/approval/sync-issue.js';
import { blockLine, readBlock, type Block, withoutBlock } from '../../src/state/block.js';
import type { Effect } from '../../src/state/effects.js';
import type { Person, Thread, TimelineItem } from '../../src/state/thread.js';
import { isoTime } from '../../src/text/time.js';
import { remembered, type Shared, sharing } from './shared.js';

/** As much of GitHub as the core can see, as a value: one request with its sub-issues, a freeze and a clock. */
export interface GitHub {
  /** The request is the first. */
  readonly issues: readonly Shared<Issue>[];
  /** The writes of the request's body, merged in their order. */
  readonly state: Stored;
  /** Whether the last of those writes was built on the one before it. */
  readonly intact: boolean;
  readonly lastId: number;
  readonly now: number;
  readonly frozen: boolean;
}

interface Issue {
  readonly text: string;
  readonly open: boolean;
  readonly labels: readonly string[];
  readonly log: readonly Shared<TimelineItem>[];
}

export type Stored = Shared<{ readonly value: State }>;

const LOGINS = ['github-actions[bot]', 'rita', 'alice', 'bob', 'carol', 'dave'] as const;
export type Login = (typeof LOGINS)[number];
export const person = (login: Login): Person => ({ login, id: LOGINS.indexOf(login) + 1 });
export const IDS = Object.fromEntries(LOGINS.map((login) => [login, person(login).id]));
export const BOT = person('github-actions[bot]');
export const START = Date.parse('2027-01-11T09:00:00Z');

const sharedState = sharing<{ value: State }>(({ value }) => ({ ...value, terms: value.terms.workflow }));
const sharedItem = sharing<TimelineItem>((item) => ({ ...item, key: 0 }));
const sharedIssue = sharing<Issue>(({ text, open, labels, log }) => [
  text,
  open,
  labels,
  log.map(({ key }) => key),
]);
const terms = new Map<string, State['terms']>();
export const stored = (value: State): Stored =>
  sharedState({ value: { ...value, terms: remembered(terms, value.terms.workflow, () => value.terms) } });
export const share = sharing<GitHub>((github) => [
  github.issues.map(({ key }) => key),
  ...[github.state.key, github.intact, github.lastId, github.now, github.frozen],
]);

export const newGitHub = (state: State, issues: number): Shared<GitHub> =>
  share({
    issues: Array.from({ length: issues }, () => sharedIssue({ text: '', open: true, labels: [], log: [] })),
    ...{ state: stored(state), intact: true, lastId: 0, now: START, frozen: false },
  });

export const issueOf = (github: GitHub, number: number): Issue => github.issues[number - 1] as Issue;

function change(github: GitHub, number: number, fields: Partial<Issue>): GitHub {
  return {
    ...github,
    issues: github.issues.with(number - 1, sharedIssue({ ...issueOf(github, number), ...fields })),
  };
}

const append = (github: GitHub, number: number, item: TimelineItem, fields: Partial<Issue> = {}): GitHub =>
  change(github, number, { ...fields, log: [...issueOf(github, number).log, sharedItem(item)] });

/** An event's id, which tells nothing of its order among comments. */
const eventOf = (
  github: GitHub,
  number: number,
  actor: Person,
): { id: string; actor: Person; at: string } => ({
  id: `${number}.${issueOf(github, number).log.filter(({ kind }) => kind !== 'comment').length}`,
  actor,
  at: isoTime(github.now),
});

export function comment(github: GitHub, number: number, author: Person, body: string): GitHub {
  const id = github.lastId + 1;
  const item = {
    kind: 'comment',
    id,
    nodeId: '',
    author,
    at: isoTime(github.now),
    body,
    reacted: [],
  } as const;
  return append({ ...github, lastId: id }, number, item);
}

export function editComment(github: GitHub, number: number, id: number, by: Person, body: string): GitHub {
  const log = issueOf(github, number).log.map((item) => {
    if (item.kind !== 'comment' || item.id !== id) return item;
    return sharedItem({
      ...item,
      body,
      edit: { by, at: isoTime(github.now), original: item.edit?.original ?? item.body },
    });
  });
  return change(github, number, { log });
}

/** Deleting one's own comment leaves no trace. */
export function deleteComment(github: GitHub, number: number, id: number, by: Person): GitHub {
  const { log } = issueOf(github, number);
  const gone = log.find((item) => item.id === id);
  const without = change(github, number, { log: log.filter((item) => item !== gone) });
  if (gone?.kind !== 'comment' || gone.author?.id === by.id) return without;
  return append(without, number, { kind: 'deletion', ...eventOf(github, number, by), author: gone.author });
}

export const close = (
  github: GitHub,
  number: number,
  by: Person,
  reason: 'completed' | 'not_planned',
): GitHub =>
  issueOf(github, number).open
    ? append(
        github,
        number,
        { kind: 'close', ...eventOf(github, number, by), reason, indirect: false },
        { open: false },
      )
    : github;

/** The revision that a body is built on is named by what it holds, so that two ways to one body are one state. */
const revisionOf = (github: GitHub): string =>
  `${github.state.key} ${github.intact} ${issueOf(github, 1).text.length}`;

/** An effect, with a new body taken apart once so that it can be applied to many states. */
export type Write =
  | Exclude<Effect, { kind: 'edit' }>
  | { readonly kind: 'body'; readonly text: string; readonly state: Stored; readonly base: string | null };

const texts = new Map<string, string>();

export function writeOf(effect: Effect): Write[] {
  if (effect.kind !== 'edit') {
    const { number } = effect.issue;
    const comment = 'comment' in effect && { comment: { id: effect.comment.id, nodeId: '' } };
    return [{ ...effect, issue: { number, nodeId: '' }, ...comment }];
  }
  if (effect.body === undefined) return [];
  const { data, base } = readBlock(blockLine(effect.body) ?? '', []) as Block;
  const text = withoutBlock(effect.body);
  return [{ kind: 'body', text: remembered(texts, text, () => text), state: stored(data as State), base }];
}

const merges = new Map<string, Stored>();
export const merge = (earlier: Stored, later: Stored): Stored =>
  remembered(merges, `${earlier.key} ${later.key}`, () =>
    stored(requestFormat.merge(earlier.value, later.value)),
  );

export function apply(github: GitHub, write: Write): GitHub {
  if (write.kind === 'body') {
    const intact = write.base === revisionOf(github);
    return {
      ...change(github, 1, { text: write.text }),
      intact,
      state: intact ? write.state : merge(github.state, write.state),
    };
  }
  const { number } = write.issue;
  const { labels, open } = issueOf(github, number);
  switch (write.kind) {
    case 'comment':
      return comment(github, number, BOT, write.body);
    case 'edit-comment':
      return editComment(github, number, write.comment.id, BOT, write.body);
    case 'delete-comment':
      return deleteComment(github, number, write.comment.id, BOT);
    case 'close':
      return close(github, number, BOT, write.reason);
    case 'reopen':
      return open
        ? github
        : append(github, number, { kind: 'reopen', ...eventOf(github, number, BOT) }, { open: true });
    case 'label':
    case 'unlabel': {
      const others = labels.filter((name) => name !== write.label.name);
      return change(github, number, {
        labels: write.kind === 'label' ? [...others, write.label.name].sort() : others,
      });
    }
    default:
      throw new Error(`The explorer has no "${write.kind}".`);
  }
}

const labelOf = (name: string): { name: string; nodeId: string } => ({ name, nodeId: '' });
const LABELS = STATE_LABELS.map(labelOf);

/** What one query returns. */
export function read(github: GitHub): Pick<Snapshot, 'thread' | 'subThreads' | 'stored' | 'labels'> {
  const [thread, ...subIssues] = github.issues.map(({ text, open, labels, log }, at): Thread => ({
    ...{
      number: at + 1,
      nodeId: '',
      url: '',
      title: '',
      body: text,
      author: BOT,
      at: isoTime(START),
      open,
      log,
    },
    repository: { id: 1, nodeId: '' },
    labels: labels.map(labelOf),
    revisions: [{ id: revisionOf(github), author: BOT, text }],
  })) as [Thread, ...Thread[]];
  return {
    thread,
    subThreads: new Map(subIssues.entries()),
    stored: github.intact ? github.state.value : undefined,
    labels: LABELS,
  };
}
