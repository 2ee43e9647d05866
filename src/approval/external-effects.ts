import type { State, Verdict } from './state.js';
import { environmentOf, isLast, stageAt, type Terms } from './terms.js';

/** What a verdict does outside its issue. Each but a dispatch can be made again without harm. */
export type ExternalEffect =
  | { readonly kind: 'tag' | 'deployment' | 'fix-version' | 'promote' | 'next-release' | 'held-run' }
  | { readonly kind: 'dispatch'; readonly index: number };

/** With `create_deployment: true` and no environment, the first stage's deployment goes to `production`. */
export function deploymentEnvironmentOf(terms: Terms, stage: number): string | undefined {
  const named = [terms.deployment.environment, terms.environment].some(Boolean);
  const isLater = terms.stages.some(({ environment }) => environment?.toLowerCase() === 'production');
  const assumed = terms.deployment.create && stage === 0 && !named && !isLater;
  return environmentOf(terms, stage) ?? (assumed ? 'production' : undefined);
}

/** In order. What starts a deploy comes last, since it cannot be taken back. */
export function externalEffectsOf(
  { terms, deployments }: State,
  { stage, outcome }: Verdict,
): ExternalEffect[] {
  const { tags, promotions, dispatches } = stageAt(terms, stage);
  const approved = outcome === 'approved';
  const released = approved && isLast(terms, stage);
  const strategy = terms.pipeline?.strategy;
  const deploys = terms.deployment.create !== false && deploymentEnvironmentOf(terms, stage) !== undefined;
  const wanted = [
    ['tag', approved && tags],
    ['deployment', deploys && (approved || deployments[stage] !== undefined)],
    ['fix-version', released && terms.jiraKeys?.length],
    ['promote', approved && promotions.length],
    ['next-release', released && (strategy?.next ?? strategy?.cleanUp)],
    ['held-run', terms.holdsRun],
  ] as const;
  return [
    ...wanted.filter(([, applies]) => applies).map(([kind]) => ({ kind })),
    ...(approved ? dispatches : []).map((_, index) => ({ kind: 'dispatch', index }) as const),
  ];
}

/** These take a secret of the step, which a waiting `check` may lack. The run that reports makes them again. */
export const takesSecret = ({ kind }: ExternalEffect): boolean =>
  kind === 'fix-version' || kind === 'held-run';
