import { blobSha } from '../../github/commit.js';
import { readBlob } from '../../github/files.js';
import { fullName } from '../../github/graphql.js';
import { within } from '../../github/record/folder.js';
import { ownedBy, recordPaths, render } from '../../record/files.js';
import type { Graph } from '../../record/graph.js';
import type { Mirror } from '../../record/mirror.js';
import { GENERATOR, PAGE_FILE, type Site } from '../../record/page.js';
import { Failure } from '../../text/failure.js';
import type { Step } from '../step.js';
import type { SyncSettings, TargetFolder } from './settings.js';

/** What it takes to get the target folder from what it holds to a new mirror. */
export interface Changes {
  /** By path in the repository. Null deletes. */
  readonly files: ReadonlyMap<string, string | null>;
  /** Of those, the records. */
  readonly written: readonly string[];
  readonly removed: readonly string[];
  readonly graph: Graph;
}

/** It compares with the branch itself, so a file that someone changed or deleted by hand is put back. */
export async function changesTo(mirror: Mirror, step: Step, settings: SyncSettings): Promise<Changes> {
  const { location, hashes, mirror: before } = settings.target;
  const { files, graph } = render(mirror, settings.rulebook, await siteOf(step, settings));
  const stale = [...files].filter(([path, text]) => hashes.get(path) !== blobSha(text));
  const gone = [...ownedBy(before)].filter((path) => !files.has(path) && hashes.has(path));
  const [now, then] = [recordPaths(mirror), recordPaths(before)];
  return {
    files: new Map(
      [...stale, ...gone.map((path) => [path, null] as const)].map(([path, text]) => [
        within(location, path),
        text,
      ]),
    ),
    written: stale.map(([path]) => path).filter((path) => now.has(path)),
    removed: gone.filter((path) => then.has(path)),
    graph,
  };
}

async function siteOf(
  step: Step,
  { rulebook: { config }, source, target }: SyncSettings,
): Promise<Site | undefined> {
  if (!config.site) return undefined;
  await checkPage(target);
  const { default: bundle } = await import('../../dashboard/bundle.json', { with: { type: 'json' } });
  const title = (config.site === true ? undefined : config.site.title) ?? fullName(step.run.repo);
  return { ...bundle, title, url: source.url };
}

async function checkPage({ github, location, hashes, mirror }: TargetFolder): Promise<void> {
  const sha = hashes.get(PAGE_FILE);
  if (sha === undefined || mirror.files.includes(PAGE_FILE)) return;
  if ((await readBlob(github, location.repo, sha)).includes(GENERATOR)) return;
  throw new Failure(
    'path_taken',
    `${within(location, PAGE_FILE)} in ${fullName(location.repo)} is a page that Docket did not write, and site: true would replace it. Move it, or set another path in the config.`,
  );
}
