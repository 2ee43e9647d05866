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
import type { ExternalEffect, Execution } from './execution.js';

/** Each try is lost to another request that took the same version. */
const TRIES = 10;

const partFor = ({ github, run }: Step, { tag, version }: Terms): RepoPart<Tag[]> =>
  version === undefined ? seriesPart(github, run.repo, stemOf(tag)) : tagPart(tagFor(tag, version));

/** The tags to know before the standing verdict is carried out, if it makes one. */
export function tagsFor({
  step,
  progress: { state, stage, verdict },
}: RequestSession): RepoPart<Tag[]> | undefined {
  return verdict?.outcome === 'approved' && stageAt(state.terms, stage).tags
    ? partFor(step, state.terms)
    : undefined;
}

interface PreparedRequest {
  readonly name: string;
  readonly made: boolean;
  /** Unset if the tag is there already. */
  readonly annotation?: string;
}

export function tagEffect(execution: Execution): ExternalEffect | undefined {
  const { step, terms, session, decision } = execution;
  const { github, run } = step;
  const issue = session.request.thread;
  if (decision.outcome !== 'approved' || !stageAt(terms, execution.stage).tags) return undefined;

  async function prepare(known?: readonly Tag[]): Promise<PreparedRequest> {
    const tags = known ?? (await askFor(github, inRepo(run.repo, partFor(step, terms)), 'read the tags'));
    const isOwn = (tag: Tag): boolean => tag.sha === terms.sha && isMadeFor(tag, issue.number);
    const existing = terms.version === undefined ? tags.find(isOwn) : tags[0];
    if (existing && existing.sha !== terms.sha) throw tagConflict(existing, terms.sha);
    if (existing) return { name: existing.name, made: isOwn(existing) };
    const name = terms.version === undefined ? nextTag(terms.tag, tags) : tagFor(terms.tag, terms.version);
    const message = tagMessage(terms, decision, name, issue.url);
    return {
      name,
      made: true,
      annotation: await createAnnotation(github, run.repo, { name, sha: terms.sha, message }),
    };
  }

  let first: PreparedRequest | undefined;
  return {
    async prepare() {
      // Its failure comes again in `run`, by when the decision is recorded.
      first = await prepare(execution.tags).catch(() => undefined);
    },
    async run() {
      for (let attempt = 1; attempt <= TRIES; attempt++) {
        const { name, made, annotation } = (attempt === 1 ? first : undefined) ?? (await prepare());
        if (annotation && !(await createRef(github, run.repo, `refs/tags/${name}`, annotation))) continue;
        execution.amend({ tag: { name, made } });
        return;
      }
      throw new Failure('tag_conflict', `Other requests took each of the next ${TRIES} versions first.`);
    },
  };
}
