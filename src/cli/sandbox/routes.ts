import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { commitOf } from '../../sandbox/world/git.js';
import { found, ApiError } from '../../sandbox/world/errors.js';
import { homePage } from './page/home.js';
import { issuePage } from './page/issue.js';
import { newIssuePage } from './page/new-issue.js';
import type { WebPage } from './page/parts.js';
import { commitPage, filePage, repositoryPage } from './page/repository.js';
import { runPage, runsPage } from './page/runs.js';
import { SCRIPT } from './page/script.js';
import { peoplePage, stepsPage } from './page/settings.js';
import { STYLE } from './page/style.js';
import type { SandboxSession } from './session.js';

/** A file that is served unchanged, with the content type of its extension. */
export interface Asset {
  readonly content: string | Uint8Array;
}

const ASSETS: Readonly<Record<string, () => Asset['content']>> = {
  '/assets/style.css': () => STYLE,
  '/assets/page.js': () => SCRIPT,
  '/assets/mermaid.js': () => readFileSync(createRequire(import.meta.url).resolve('@mermaid-js/tiny')),
};

export const assetAt = (path: string): Asset['content'] | undefined => ASSETS[path]?.();

/** Throws a 404 `ApiError` if there is nothing at the path. */
export async function pageAt(session: SandboxSession, path: string): Promise<WebPage | Asset> {
  const { github, runner } = session;
  if (path === '/') return homePage(session, await runner.workflowFiles());
  if (path === '/steps') return stepsPage(session, await runner.workflowFiles());
  if (path === '/people') return peoplePage(session);

  const missing = `The sandbox has no page at ${path}.`;
  const [, owner = '', name = '', kind = 'tree', ...rest] = path.split('/');
  const [first = '', ...more] = rest;
  const repo = found(github.world.findRepo(owner, name), missing);
  const object = (expression: string): ReturnType<typeof repo.git.resolve> =>
    repo.git.resolve(expression, repo.defaultBranch);
  const bytesAt = (expression: string): Uint8Array => {
    const blob = object(expression);
    return found(blob?.kind === 'Blob' ? blob.bytes : undefined, missing);
  };
  switch (kind) {
    case 'issues':
    case 'pull':
      if (first === '') return homePage(session, await runner.workflowFiles());
      return first === 'new'
        ? newIssuePage(session)
        : issuePage(session, found(repo.issues.get(Number(first)), missing));
    case 'actions':
      return first === 'runs' ? runPage(session, session.run(more[0] ?? '', more[2])) : runsPage(session);
    case 'commit':
      return commitPage(found(commitOf(object(first)), missing));
    case 'blob':
      return filePage(more.join('/'), bytesAt(`${first}:${more.join('/')}`));
    case 'site':
      return { content: bytesAt(`HEAD:${rest.join('/')}`) };
    case 'tree':
    case 'compare':
    case 'releases':
    case 'deployments':
      return repositoryPage(session, repo, found(commitOf(object('HEAD')), missing));
    default:
      throw new ApiError(404, missing);
  }
}
