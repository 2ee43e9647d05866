import { isoTime } from '../../text/time.js';
import { type Api, connection, allowOnlyArgs, type Paging } from '../http/api.js';
import { ancestry, type Commit, commitOf, type Tree } from '../world/git.js';
import { found, Unsupported } from '../world/errors.js';
import { userShape } from '../world/shapes.js';
import { gitOf } from './git-data.js';

const MAX_TREE_ENTRIES = 100_000;

const commitShape = ({ sha, message, author, at }: Commit): object => ({
  sha,
  author: userShape(author),
  commit: { message, committer: { date: isoTime(at) } },
});

/** Each folder comes before what is in it. */
const entriesOf = (tree: Tree, prefix = ''): object[] =>
  [...tree.entries].flatMap(([name, entry]) => {
    const [path, sha] = [prefix + name, entry.sha];
    return entry.kind === 'Blob'
      ? { path, sha, type: 'blob', mode: '100644' }
      : [{ path, sha, type: 'tree', mode: '040000' }, ...entriesOf(entry, `${path}/`)];
  });

export const history: Api = {
  rest: {
    /** Oldest first. */
    'GET /repos/{owner}/{repo}/compare/{+span}'(call) {
      const { git, defaultBranch } = gitOf(call, 'read');
      const [base = new Set<Commit>(), head = []] = (call.params.span ?? '')
        .split('...')
        .map((name) => ancestry(found(commitOf(git.resolve(name, defaultBranch)))));
      const commits = [...head].filter((commit) => !base.has(commit)).reverse();
      const mergeBase = found(
        [...head].find((commit) => base.has(commit)),
        'No common ancestor',
      );
      const size = call.params.per_page ? Math.min(Number(call.params.per_page), 100) : 250;
      const start = (Number(call.params.page ?? 1) - 1) * size;
      return {
        total_commits: commits.length,
        merge_base_commit: { sha: mergeBase.sha },
        commits: commits.slice(start, start + size).map(commitShape),
      };
    },
    'GET /repos/{owner}/{repo}/git/trees/{sha}'(call) {
      if (!call.params.recursive) throw new Unsupported('a tree that is not read whole');
      const object = gitOf(call, 'read').git.object(call.params.sha ?? '');
      const tree = object?.kind === 'Tree' ? object : found(commitOf(object)).tree;
      const entries = entriesOf(tree);
      return {
        sha: tree.sha,
        tree: entries.slice(0, MAX_TREE_ENTRIES),
        truncated: entries.length > MAX_TREE_ENTRIES,
      };
    },
  },
  graphql: {
    Commit: {
      author: ({ author }: Commit) => ({ user: author.kind === 'User' ? author : null }),
      history(commit: Commit, args: Paging) {
        allowOnlyArgs(args);
        return connection([...ancestry(commit)], args);
      },
    },
  },
};
