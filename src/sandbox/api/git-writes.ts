import { type Api, type Caller, allowOnlyArgs, repoOf, RestReply, visibleRepo } from '../http/api.js';
import { requirePermission } from '../world/access.js';
import { ancestry, type Commit, commitOf, entryAt, type Tree } from '../world/git.js';
import type { Repo } from '../world/model.js';
import { moveRef } from '../world/refs.js';
import { found, ApiError, valid } from '../world/errors.js';
import type { ListKey, World } from '../world/world.js';
import { isFlipped } from '../world/unknowns.js';
import { gitOf, refShape } from './git-data.js';
import { scan } from './push-protection.js';

/** The three ways to commit through the API: git's own objects, `createCommitOnBranch` and the Contents API. */

const PROTECTED: ListKey<{ readonly repo: Repo; readonly branch: string }> = {};

/** From now on the branch takes no commit through the API. */
export function protectBranch(world: World, repo: Repo, branch = repo.defaultBranch): void {
  world.list(PROTECTED).push({ repo, branch });
}

/** GitHub documents no ceiling. These are the smallest trees that are reported to have timed out. */
const TREE_TIMEOUT = { entries: 200, bytes: 2_500_000 };

type Change = readonly [path: string, content: string | Uint8Array | null];

const headOf = (repo: Repo, branch: string): Commit | undefined =>
  commitOf(repo.git.refs.get(`refs/heads/${branch}`));

function treeWith({ world }: Caller, repo: Repo, base: Tree | undefined, changes: readonly Change[]): Tree {
  if (isFlipped(world, 'scansCommits'))
    scan(
      world,
      repo,
      changes.map(([, content]) => content),
    );
  valid(new Set(changes.map(([path]) => path)).size === changes.length, 'Paths must be unique');
  for (const [path, content] of changes) {
    valid(!/(^|\/)(\.{0,2}|\.git)(\/|$)/.test(path), 'tree.path contains a malformed path component');
    valid(
      content !== null || (base && entryAt(base, path)),
      `A path was requested for deletion which does not exist: ${path}`,
    );
  }
  return repo.git.tree(base, changes);
}

function move({ world, token }: Caller, repo: Repo, branch: string, commit: Commit): void {
  valid(
    !world.list(PROTECTED).some((rule) => rule.repo === repo && rule.branch === branch),
    `Protected branch update failed for refs/heads/${branch}. Changes must be made through a pull request.`,
  );
  const [before, after] = [headOf(repo, branch), commit].map(
    (at) => at && entryAt(at.tree, '.github/workflows'),
  );
  if (before !== after) requirePermission(token, repo, 'workflows: write');
  moveRef(world, token, repo, `refs/heads/${branch}`, commit);
}

function commitOn(caller: Caller, repo: Repo, branch: string, message: string, changes: Change[]): Commit {
  const head = headOf(repo, branch);
  const commit = repo.git.commit({
    tree: treeWith(caller, repo, head?.tree, changes),
    parents: head ? [head] : [],
    message,
    author: caller.token.account,
    at: caller.world.now,
  });
  move(caller, repo, branch, commit);
  return commit;
}

const commitShape = ({ sha, message, tree, parents }: Commit): object => ({
  sha,
  message,
  tree: { sha: tree.sha },
  parents: parents.map((parent) => ({ sha: parent.sha })),
});

interface CommitInput {
  readonly branch: { readonly repositoryNameWithOwner: string; readonly branchName: string };
  readonly expectedHeadOid: string;
  readonly message: { readonly headline: string; readonly body?: string };
  readonly fileChanges?: {
    readonly additions: readonly { readonly path: string; readonly contents: string }[];
    readonly deletions: readonly { readonly path: string }[];
  };
}

export const gitWrites: Api = {
  rest: {
    'GET /repos/{owner}/{repo}/git/commits/{sha}': (call) =>
      commitShape(found(commitOf(gitOf(call, 'read').git.object(call.params.sha ?? '')))),
    'POST /repos/{owner}/{repo}/git/blobs'(call) {
      const repo = gitOf(call, 'write');
      const { content, encoding = 'utf-8' } = call.body as { content: string; encoding?: 'utf-8' | 'base64' };
      const bytes = Buffer.from(content, encoding);
      scan(call.world, repo, [bytes]);
      return new RestReply(201, { sha: repo.git.blob(bytes).sha });
    },
    'POST /repos/{owner}/{repo}/git/trees'(call) {
      const repo = gitOf(call, 'write');
      const body = call.body as {
        base_tree?: string;
        tree: { path: string; content?: string; sha?: string | null }[];
      };
      const base = body.base_tree === undefined ? undefined : repo.git.object(body.base_tree);
      valid(body.base_tree === undefined || base?.kind === 'Tree', 'base_tree is not a valid tree oid');
      valid(body.tree.length > 0, 'Invalid tree info');
      const bytes = body.tree.reduce((sum, { content = '' }) => sum + Buffer.byteLength(content), 0);
      valid(
        body.tree.length < TREE_TIMEOUT.entries && bytes < TREE_TIMEOUT.bytes,
        "Sorry, your request timed out. It's likely that your input was too large to process.",
      );
      const changes = body.tree.map(({ path, content, sha }): Change => {
        valid((sha === undefined) !== (content === undefined), 'Must supply either tree.sha or tree.content');
        if (typeof sha !== 'string') return [path, content ?? null];
        const blob = repo.git.object(sha);
        valid(blob?.kind === 'Blob', `tree.sha ${sha} is not a valid blob`);
        return [path, blob.bytes];
      });
      return new RestReply(201, { sha: treeWith(call, repo, base as Tree | undefined, changes).sha });
    },
    'POST /repos/{owner}/{repo}/git/commits'(call) {
      const { git } = gitOf(call, 'write');
      const body = call.body as { message: string; tree: string; parents?: string[] };
      const tree = git.object(body.tree);
      valid(tree?.kind === 'Tree', 'Tree SHA does not exist');
      const parents = (body.parents ?? []).map((sha) => {
        const parent = git.object(sha);
        valid(parent?.kind === 'Commit', 'Parent SHA does not exist or is not a commit object');
        return parent;
      });
      const made = { tree, parents, message: body.message, author: call.token.account, at: call.world.now };
      return new RestReply(201, commitShape(git.commit(made)));
    },
    'PATCH /repos/{owner}/{repo}/git/refs/{+ref}'(call) {
      const repo = gitOf(call, 'write');
      const branch = (call.params.ref ?? '').replace(/^heads\//, '');
      const { sha, force } = call.body as { sha: string; force?: boolean };
      const [head, commit] = [headOf(repo, branch), commitOf(repo.git.object(sha))];
      valid(head, 'Reference does not exist');
      valid(commit, 'Object does not exist');
      valid(force === true || ancestry(commit).has(head), 'Update is not a fast forward');
      move(call, repo, branch, commit);
      return refShape(`refs/heads/${branch}`, commit);
    },
    /** The one write that an empty repository takes. Its first branch becomes the default. */
    'PUT /repos/{owner}/{repo}/contents/{+path}'(call) {
      const repo = repoOf(call, 'contents: write');
      const body = call.body as { message: string; content: string; branch?: string; sha?: string };
      const { branch = repo.defaultBranch } = body;
      const [path, head, empty] = [call.params.path ?? '', headOf(repo, branch), repo.git.refs.size === 0];
      if (!empty) found(head, `Branch ${branch} not found`);
      const present = head && entryAt(head.tree, path);
      valid(!present || body.sha, 'Invalid request. "sha" wasn\'t supplied.');
      if (present && present.sha !== body.sha)
        throw new ApiError(409, `${path} does not match ${body.sha ?? ''}`);
      const content = Buffer.from(body.content, 'base64');
      scan(call.world, repo, [content]);
      const commit = commitOn(call, repo, branch, body.message, [[path, content]]);
      if (empty) repo.defaultBranch = branch;
      return new RestReply(present ? 200 : 201, { commit: commitShape(commit) });
    },
  },
  graphql: {
    Mutation: {
      createCommitOnBranch(_, { input }: { input: CommitInput }, caller) {
        allowOnlyArgs(input.branch, 'repositoryNameWithOwner', 'branchName');
        const { branch, expectedHeadOid, message, fileChanges } = input;
        const [owner = '', name = ''] = branch.repositoryNameWithOwner.split('/');
        const repo = visibleRepo(caller, owner, name);
        requirePermission(caller.token, repo, 'contents: write');
        valid(
          found(headOf(repo, branch.branchName), 'Reference does not exist').sha === expectedHeadOid,
          `Expected branch to point to "${expectedHeadOid}" but it did not. Pull and try again.`,
        );
        const { additions = [], deletions = [] } = fileChanges ?? {};
        const text = [message.headline, message.body].filter(Boolean).join('\n\n');
        return {
          commit: commitOn(caller, repo, branch.branchName, text, [
            ...additions.map(({ path, contents }): Change => [path, Buffer.from(contents, 'base64')]),
            ...deletions.map(({ path }): Change => [path, null]),
          ]),
        };
      },
    },
    Commit: {
      file({ tree }: Commit, { path }: { path: string }) {
        const object = found(entryAt(tree, path), `Could not resolve file for path '${path}'.`);
        return { object, oid: object.sha };
      },
    },
  },
};
