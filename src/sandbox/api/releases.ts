import type { Api } from '../http/api.js';
import { can, requirePermission } from '../world/access.js';
import type { Actor, Node, Repo, Webhook } from '../world/model.js';
import { valid } from '../world/errors.js';
import { type Shape, timeOrNull } from '../world/shapes.js';
import type { ListKey, World } from '../world/world.js';

export interface Release extends Node {
  readonly kind: 'Release';
  readonly repo: Repo;
  readonly tag: string;
  /** Null while it is a draft. */
  publishedAt: number | null;
}

const RELEASES: ListKey<Release> = {};

const find = (world: World, repo: Repo, tag: string): Release | undefined =>
  world.list(RELEASES).find((release) => release.repo === repo && release.tag === tag);

/** The draft for a tag, made if there is none. */
export function draftRelease(world: World, repo: Repo, tag: string): Release {
  const existing = find(world, repo, tag);
  valid(!existing?.publishedAt, 'Validation Failed: tag_name already_exists');
  if (existing) return existing;
  const release = world.add<Release>({ kind: 'Release', repo, tag, publishedAt: null });
  world.list(RELEASES).push(release);
  return release;
}

export function publishRelease(world: World, by: Actor, repo: Repo, tag: string): Webhook {
  const { id, publishedAt } = Object.assign(draftRelease(world, repo, tag), { publishedAt: world.now });
  const release: Shape<'release'> = {
    id,
    tag_name: tag,
    draft: false,
    published_at: timeOrNull(publishedAt),
  };
  return world.emit(by, repo, 'release', { action: 'published', release });
}

export const releases: Api = {
  graphql: {
    Repository: {
      /** Only those who can push see a draft. */
      release(repo: Repo, { tagName }: { tagName: string }, { world, token }) {
        requirePermission(token, repo, 'contents: read');
        const release = find(world, repo, tagName);
        return release && (release.publishedAt !== null || can(token, repo, 'contents: write'))
          ? release
          : null;
      },
    },
    Release: {
      tagName: (release: Release) => release.tag,
      isDraft: (release: Release) => release.publishedAt === null,
      publishedAt: (release: Release) => timeOrNull(release.publishedAt),
    },
  },
};
