import { filesOf } from '../world/git.js';
import { ApiError } from '../world/errors.js';
import type { Repo } from '../world/model.js';
import type { ListKey, World } from '../world/world.js';

const PROTECTED: ListKey<Repo> = {};

/** GitHub's own tokens, and the dummy that its documentation gives for trying push protection. */
const SECRETS = /\b(gh[opsu]_[A-Za-z\d]{36}|secret_scanning_[a-f\d]{33}_[A-Za-z\d]{5})\b/g;

export function protectPushes(world: World, repo: Repo): void {
  world.list(PROTECTED).push(repo);
}

/** Refuses a secret that no branch holds yet. Like GitHub, it does not say in which file. */
export function scan(world: World, repo: Repo, contents: readonly (string | Uint8Array | null)[]): void {
  if (!world.list(PROTECTED).includes(repo)) return;
  const isKnown = (secret: string): boolean =>
    [...repo.git.refs.values()].some(
      (head) => head.kind === 'Commit' && filesOf(head.tree).some(([, { bytes }]) => bytes.includes(secret)),
    );
  const secrets = contents.flatMap((content) => String(Buffer.from(content ?? '')).match(SECRETS) ?? []);
  if (!secrets.every(isKnown))
    throw new ApiError(409, 'Repository rule violations found\n\nSecret detected in content\n\n');
}
