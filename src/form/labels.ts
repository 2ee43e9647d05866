import type { Effect } from '../state/effects.js';
import { type Issue, type Label, labelOf, type Person } from '../state/thread.js';
import { type Trust, trusts } from '../state/trust.js';
import { oneLine } from '../text/markdown.js';
import { type Answers, type FieldAnswer, valuesOf } from './answers.js';
import type { Field } from './form.js';

/** A label, and the answers to one field that call for it. No label is ever made of what an author typed. */
export interface LabelMapping {
  readonly key: string;
  readonly values: readonly string[];
  readonly label: string;
}

/** Someone added or removed a label. */
export interface LabelEvent {
  readonly name: string;
  readonly actor: Person | null;
}

export interface LabelledIssue extends Issue {
  /** Oldest first. */
  readonly labelEvents: readonly LabelEvent[];
  /** Those of the mapped labels that the repository has. */
  readonly existing: readonly Label[];
}

/** The colour that GitHub gives a label which it creates automatically. */
const GREY = 'ededed';

export const canBeLabel = (name: string): boolean => name.length <= 50 && !name.includes(',');

const lowerCase = (name: string): string => name.toLowerCase();

/** Each option of a dropdown as a label of the same name. */
export const ownOptions = ({ key, options }: Field): LabelMapping[] =>
  options.filter(({ label }) => label !== 'None').map(({ label }) => ({ key, values: [label], label }));

export function labelsFor(mappings: readonly LabelMapping[], answers: Answers): string[] {
  const keys = new Set(mappings.map(({ key }) => key));
  const given = new Map([...keys].map((key) => [key, new Set(spellingsOf(answers.get(key)))]));
  const called = mappings.filter(({ key, values }) =>
    values.some((value) => given.get(key)?.has(oneLine(value))),
  );
  return [...new Map(called.map(({ label }) => [lowerCase(label), label])).values()];
}

/**
 * The strings that a label policy can match for an answer: text as a whole or split at commas, and `None` for an
 * unanswered dropdown, as the body shows it.
 */
function spellingsOf(answer: FieldAnswer): readonly string[] {
  if (typeof answer === 'string') return [answer, ...answer.split(', ')].map(oneLine);
  return Array.isArray(answer) && answer.length === 0 ? ['None'] : valuesOf(answer);
}

/**
 * Plans the label changes. Docket never overrides a person who last added or removed a label. Other workflows share
 * Docket's account, so it removes a label only if that is also among `earlier`, the labels of former answers.
 */
export function planLabels(
  issue: LabelledIssue,
  { wanted, earlier }: { wanted: readonly string[]; earlier: readonly string[] },
  trust: Trust,
): { labels: string[]; effects: Effect[] } {
  const lastActor = new Map(issue.labelEvents.map(({ name, actor }) => [lowerCase(name), actor]));
  const ours = (name: string): boolean => trusts(trust, lastActor.get(lowerCase(name)) ?? null);
  const labels = wanted.filter(
    (name) => labelOf(issue, name) ?? (ours(name) || !lastActor.has(lowerCase(name))),
  );
  const [kept, former] = [new Set(wanted.map(lowerCase)), new Set(earlier.map(lowerCase))];

  const removals = issue.labels
    .filter(({ name }) => former.has(lowerCase(name)) && !kept.has(lowerCase(name)) && ours(name))
    .map((label): Effect => ({ kind: 'unlabel', issue, label }));
  const missing = labels.filter((name) => !labelOf(issue, name));
  const additions = missing.flatMap((name): Effect[] => {
    const label = labelOf({ labels: issue.existing }, name);
    return label ? [{ kind: 'label', issue, label }] : [];
  });
  const creations = missing
    .filter((name) => !labelOf({ labels: issue.existing }, name))
    .map((name): Effect => ({
      kind: 'create-label',
      issue,
      repository: issue.repository,
      name,
      color: GREY,
    }));
  return { labels, effects: [...creations, ...removals, ...additions] };
}
