import { createHash } from 'node:crypto';
import type { GitHub } from './client.js';
import { advised, explainField, GitHubError, hasStatus, isUncertain, type Purpose } from './errors.js';
import { fullName, literal, notFound, type Repo, repository } from './graphql.js';
import { isSecretRefusal } from './push-protection.js';
import { FILES_PER_REQUEST, type GitRequest, writeTree } from './tree.js';

/** One commit of many files, with no checkout. It never forces: a branch that has moved is left as it is. */

export interface NewCommit {
  readonly repo: Repo;
  readonly branch: string;
  /** The commit that the changes were worked out from. Null starts a history. */
  readonly parent: string | null;
  /** Set if the branch does not exist yet. */
  readonly newBranch?: boolean;
  readonly message: string;
  /** Each file's whole text, by path. Null deletes a file, which must exist in `parent`. */
  readonly changes: ReadonlyMap<string, string | null>;
}

/** After `moved`, read the branch again and work the changes out afresh. */
export type Committed = { readonly kind: 'committed'; readonly sha: string } | { readonly kind: 'moved' };

/** GitHub documents no ceiling for `createCommitOnBranch`. Trees take over if it gives up. */
const BYTES_AT_ONCE = 24 * 1024 * 1024;

const MOVED =
  /expected branch to point to|not a fast.forward|reference already exists|is at \w+ but expected/i;
const PROTECTED = /protected branch|rule violation|through a pull request|not authorized to push/i;

/** The hash that git gives a file with this text. */
export const blobSha = (text: string): string =>
  createHash('sha1')
    .update(`blob ${Buffer.byteLength(text)}\0`)
    .update(text)
    .digest('hex');

/**
 * Up to 100 files on an existing branch take one request. Otherwise `writeTree` sends them, and three more commit them.
 * An empty repository gets the first file as a commit of its own, since GitHub allows it nothing else.
 */
export async function commitFiles(github: GitHub, commit: NewCommit): Promise<Committed> {
  const { parent, newBranch } = commit;
  try {
    const committed = parent !== null && !newBranch && isSmall(commit) && (await atOnce(github, commit));
    if (committed) return committed;
    return await treeByTree(github, commit).catch((error: unknown) => {
      if (parent === null && hasStatus(error, 409) && /is empty/i.test(error.message))
        return inEmptyRepository(github, commit);
      throw error;
    });
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    if (MOVED.test(error.message)) return { kind: 'moved' };
    if (isSecretRefusal(error))
      throw advised(
        error,
        'Push protection found a secret in the files. Revoke it, and take it out of their source.',
      );
    if (!PROTECTED.test(error.message)) throw error;
    const advice = "The branch is protected. Name another branch, or let the token's App bypass the rule.";
    throw advised(error, advice);
  }
}

const purposeOf = ({ repo, branch }: NewCommit): Purpose => ({
  to: `commit to ${branch} of ${fullName(repo)}`,
  needs: 'contents: write',
});

const base64 = (text: string): string => Buffer.from(text).toString('base64');

const isSmall = ({ changes }: NewCommit): boolean =>
  changes.size <= FILES_PER_REQUEST &&
  [...changes.values()].reduce((bytes, text) => bytes + Buffer.byteLength(text ?? ''), 0) <= BYTES_AT_ONCE;

/** Nothing, if GitHub found it too heavy or broke twice. Should it land late, the branch has moved for the next try. */
async function atOnce(github: GitHub, commit: NewCommit): Promise<Committed | undefined> {
  const changes = [...commit.changes];
  const [headline, ...body] = commit.message.split('\n');
  const input = {
    branch: { repositoryNameWithOwner: fullName(commit.repo), branchName: commit.branch },
    expectedHeadOid: commit.parent,
    message: { headline, body: body.join('\n').trim() },
    fileChanges: {
      additions: changes.flatMap(([path, text]) => (text === null ? [] : { path, contents: base64(text) })),
      deletions: changes.flatMap(([path, text]) => (text === null ? { path } : [])),
    },
  };
  const mutation =
    'mutation($input: CreateCommitOnBranchInput!) { made: createCommitOnBranch(input: $input) { commit { oid } } }';
  const call = purposeOf(commit);
  for (let attempt = 1; ; attempt++) {
    try {
      const answer = await github.graphql<{ made: { commit: { oid: string } } }>(mutation, { input }, call);
      const [error] = answer.errors;
      if (error) throw explainField(error, call);
      return { kind: 'committed', sha: answer.data.made.commit.oid };
    } catch (error) {
      if (!isUncertain(error)) throw error;
      await github.pause(error, attempt);
      const outcome = await outcomeOf(github, commit);
      if (outcome || error.remedy === 'halve' || attempt === 2) return outcome;
    }
  }
}

/** What became of a commit whose answer was lost. Nothing, if the branch is where it was. */
async function outcomeOf(github: GitHub, commit: NewCommit): Promise<Committed | undefined> {
  const read = async <Node>(fields: string): Promise<Node | null> => {
    const call = { ...purposeOf(commit), tolerate: notFound };
    const query = `query { ${repository(commit.repo, fields)} }`;
    return (await github.query<{ repository: Node | null }>(query, {}, call)).data.repository;
  };
  const ref = `ref(qualifiedName: ${literal(`refs/heads/${commit.branch}`)}) { target { oid } }`;
  const sha = (await read<{ ref: { target: { oid: string } } | null }>(ref))?.ref?.target.oid;
  if (sha === commit.parent) return undefined;
  if (sha === undefined) return { kind: 'moved' };
  const changes = [...commit.changes];
  const files = await read<Record<string, { oid: string } | null>>(
    changes.map(([path], at) => `f${at}: object(expression: ${literal(`${sha}:${path}`)}) { oid }`).join(' '),
  );
  const landed = changes.every(
    ([, text], at) => files?.[`f${at}`]?.oid === (text === null ? undefined : blobSha(text)),
  );
  return files && landed ? { kind: 'committed', sha } : { kind: 'moved' };
}

/** Trees and commits are named by their content, so sending one twice is harmless, and so is moving a ref. */
async function treeByTree(github: GitHub, commit: NewCommit): Promise<Committed> {
  const { repo, branch, parent, message } = commit;
  const git: GitRequest = (method, path, fields, divisible) =>
    github.rest(
      `${method} /repos/{owner}/{repo}/git/${path}`,
      { ...repo, ...fields },
      { ...purposeOf(commit), idempotent: true, divisible },
    );

  let base: string | undefined;
  if (parent !== null) base = (await git<{ tree: { sha: string } }>('GET', `commits/${parent}`, {})).tree.sha;
  const tree = await writeTree(git, base, commit.changes);
  const { sha } = await git('POST', 'commits', { message, tree, parents: parent ? [parent] : [] });
  // The new commit descends only from `parent`, so without force GitHub refuses the update if the branch has moved.
  if (parent === null || commit.newBranch) await git('POST', 'refs', { ref: `refs/heads/${branch}`, sha });
  else await git('PATCH', 'refs/{ref}', { ref: `heads/${branch}`, sha, force: false });
  return { kind: 'committed', sha };
}

async function inEmptyRepository(github: GitHub, commit: NewCommit): Promise<Committed> {
  const { repo, branch, message } = commit;
  const [[path, text] = ['', ''], ...rest] = commit.changes;
  const first = await github
    .rest<{ commit: { sha: string; parents: readonly object[] } }>(
      'PUT /repos/{owner}/{repo}/contents/{path}',
      { ...repo, path, branch, message, content: base64(text ?? '') },
      // The request names no blob to replace, so GitHub refuses a repeat, and sending it twice is harmless.
      { ...purposeOf(commit), idempotent: true },
    )
    .catch((error: unknown) => {
      if (hasStatus(error, 409, 422) && !PROTECTED.test(error.message)) return undefined;
      throw error;
    });
  if (!first || first.commit.parents.length > 0) return { kind: 'moved' };
  if (rest.length === 0) return { kind: 'committed', sha: first.commit.sha };
  return commitFiles(github, {
    ...commit,
    parent: first.commit.sha,
    newBranch: false,
    changes: new Map(rest),
  });
}
