import type { ListKey, World } from './world.js';

/**
 * What nobody has seen real GitHub do. The sandbox gives the kinder answer until a switch is flipped, and then the one
 * that the switch is named for. Each is a line of the smoke test's table too.
 */
export const UNKNOWNS = {
  hidesRevisions:
    "Whether the workflow's token gets the text of a revision (`diff`) in a private repository.",
  hidesDeletedAuthor:
    "Whether the workflow's token is told whose comment was deleted (`deletedCommentAuthor`).",
  hidesOwnReactions: "Whether `viewerHasReacted` is ever true for the workflow's token.",
  hidesCloser: 'Whether a `closer` that the token may not read is an error, or null as for a close by hand.',
  dropsEvents: 'Whether a page of 50 or more issues can leave out events of their timelines, with no error.',
  lagsReadBack: 'Whether the thread in the answer to a write holds every earlier comment.',
  scansCommits: 'Whether push protection covers `createCommitOnBranch` and new trees, as it does blobs.',
  oldestServer: 'What the oldest supported Enterprise Server lacks.',
} as const;

export type Unknown = keyof typeof UNKNOWNS;

const FLIPPED: ListKey<Unknown> = {};

export function flip(world: World, ...unknowns: Unknown[]): void {
  world.list(FLIPPED).push(...unknowns);
}

export const isFlipped = (world: World, unknown: Unknown): boolean => world.list(FLIPPED).includes(unknown);
