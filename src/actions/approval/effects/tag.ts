import { isMadeFor, nextTag, stemOf, type Tag, tagFor } from '../../../approval/tags.js';
import { stageAt, type Terms } from '../../../approval/terms.js';
import { tagMessage } from '../../../approval/text/verdicts.js';
import { tagConflict } from '../../../approval/version.js';
import { createAnnotation, createRef, seriesPart, tagPart } from '../../../github/approval/refs.js';
import { askFor } from '../../../github/lookup.js';
import { inRepo, type RepoPart } from '../../../github/repo-parts.js';
import { Failure } from '../../../text/failure.js';
import type { Step } from '../../step.js';
import type { RequestSession } from '../session.js';
import type { Execution } from './execution.js';

/** A try fails if another request takes the same version first. */
const TRIES = 10;

const partFor = ({ github, run }: Step, { tag, version }: Terms): RepoPart<Tag[]> =>
  version === undefined ? seriesPart(github, run.repo, stemOf(tag)) : tagPart(tagFor(tag, version));

/** The tags to know before the current verdict is carried out, if it makes one. */
export function tagsFor({
  step,
  progress: { state, stage, verdict },
}: RequestSession): RepoPart<Tag[]> | undefined {
  return verdict?.outcome === 'approved' && stageAt(state.terms, stage).tags
    ? partFor(step, state.terms)
    : undefined;
}

export interface PreparedTag {
  readonly name: string;
  readonly made: boolean;
  /** Unset if the tag is there already. */
  readonly annotation?: string;
}

/** Chooses the tag of the current verdict and makes its annotation, which nobody sees until a ref names it. */
export async function prepareTag(
  session: RequestSession,
  known?: readonly Tag[],
): Promise<PreparedTag | undefined> {
  const {
    step: { github, run },
    request: { thread: issue },
    progress: {
      verdict,
      state: { terms },
    },
  } = session;
  const part = tagsFor(session);
  if (!part || !verdict) return undefined;
  const tags = known ?? (await askFor(github, inRepo(run.repo, part), 'read the tags'));
  const isOwn = (tag: Tag): boolean => tag.sha === terms.sha && isMadeFor(tag, issue.number);
  const existing = terms.version === undefined ? tags.find(isOwn) : tags[0];
  if (existing && existing.sha !== terms.sha) throw tagConflict(existing, terms.sha);
  if (existing) return { name: existing.name, made: isOwn(existing) };
  const name = terms.version === undefined ? nextTag(terms.tag, tags) : tagFor(terms.tag, terms.version);
  const message = tagMessage(terms, verdict, name, issue.url);
  return {
    name,
    made: true,
    annotation: await createAnnotation(github, run.repo, { name, sha: terms.sha, message }),
  };
}

export async function makeTag(execution: Execution, first?: PreparedTag): Promise<void> {
  const { github, run } = execution.step;
  for (let attempt = 1; attempt <= TRIES; attempt++) {
    const tag = (attempt === 1 ? first : undefined) ?? (await prepareTag(execution.session));
    if (!tag) throw new RangeError(`Stage ${execution.stage} makes no tag.`);
    const { name, made, annotation } = tag;
    if (annotation && !(await createRef(github, run.repo, `refs/tags/${name}`, annotation))) continue;
    execution.amend({ tag: { name, made } });
    return;
  }
  throw new Failure('tag_conflict', `Other requests took each of the next ${TRIES} versions first.`);
}
