import { bareVersion } from './tags.js';
import { environmentOf, type Terms } from './terms.js';
import { versionOf } from './text/fields.js';

/** What `check` may be told to make sure of. */
export interface Question {
  readonly sha?: string;
  readonly workflow?: string;
  readonly environment?: string;
  readonly version?: string;
}

const same = (a: string | undefined, b: string): boolean => a?.toLowerCase() === b.toLowerCase();

export const deploysTo = (terms: Terms, stage: number, environment: string): boolean =>
  same(environmentOf(terms, stage), environment) || (!terms.pipeline && same(terms.environment, environment));

/** The last stage that deploys to this environment, or -1. */
export const stageFor = (terms: Terms, environment: string): number =>
  terms.stages.findLastIndex((_, stage) => deploysTo(terms, stage, environment));

/** Completes "The request …", if it is not the one asked about. `tag` is the one that it has been given. */
export function mismatch(
  terms: Terms,
  { sha, workflow, environment, version }: Question,
  tag?: string,
): string | undefined {
  if (sha !== undefined && !same(terms.sha, sha)) return `is for the commit ${terms.sha.slice(0, 7)}`;
  if (workflow !== undefined && terms.workflow !== workflow) return `is for the workflow "${terms.workflow}"`;
  if (workflow !== undefined && terms.source !== 'default-branch' && terms.source !== 'config-repo')
    return `took its policy from its own ${terms.source}, which any branch can write`;
  if (environment !== undefined && stageFor(terms, environment) === -1) return `is not for "${environment}"`;
  if (version === undefined) return undefined;
  const own = versionOf(terms, tag);
  if (own === undefined) return 'has no version';
  return bareVersion(terms.tag, version) === bareVersion(terms.tag, own)
    ? undefined
    : `is for the version ${own}`;
}
