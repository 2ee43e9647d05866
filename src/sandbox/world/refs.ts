import { commitOf, type GitObject } from './git.js';
import type { Actor, Repo } from './model.js';
import type { World } from './world.js';

const NO_COMMIT = '0'.repeat(40);

/** Makes or moves a branch or a tag, which is a `push` event however it is done. */
export function moveRef(world: World, by: Actor, repo: Repo, ref: string, target: GitObject): void {
  const before = repo.git.refs.get(ref)?.sha ?? NO_COMMIT;
  const commit = commitOf(target);
  repo.git.refs.set(ref, target);
  world.emit(by, repo, 'push', {
    ref,
    before,
    after: target.sha,
    created: before === NO_COMMIT,
    deleted: false,
    head_commit: commit
      ? { id: commit.sha, message: commit.message, author: { username: commit.author.login } }
      : null,
  });
}
