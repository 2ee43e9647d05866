import { Failure } from '../../text/failure.js';
import { series } from '../../text/markdown.js';
import { suggest } from '../../text/nearest.js';
import type { Subject } from '../terms.js';
import type { Config, WorkflowConfig } from './schema.js';

export function fitsTrigger(
  workflow: WorkflowConfig | undefined,
  { environment, vars }: Pick<Subject, 'environment' | 'vars'>,
): boolean {
  const facts = new Map<string, Subject['vars'][string]>(Object.entries({ ...vars, environment }));
  return Object.entries(workflow?.trigger ?? {}).every(([key, wanted]) => {
    const fact = facts.get(key);
    return (
      fact !== undefined &&
      typeof fact !== 'object' &&
      wanted.some((one) => one.toLowerCase() === String(fact).toLowerCase())
    );
  });
}

/** The workflow that is named, else the one whose `trigger` fits best, else the only one. */
export function chooseWorkflow(
  { workflows }: Config,
  name: string | undefined,
  { environment, vars }: Pick<Subject, 'environment' | 'vars'>,
): [name: string, workflow: WorkflowConfig] {
  const all = Object.entries(workflows);
  const refuse = (why: string): Failure => new Failure('invalid_input', why);
  if (name !== undefined) {
    const named = all.find(([key]) => key === name);
    if (!named)
      throw refuse(`The policy file has no workflow "${name}". ${suggest(name, Object.keys(workflows))}`);
    return named;
  }

  const conditions = ([, { trigger = {} }]: (typeof all)[number]): [string, string[]][] =>
    Object.entries(trigger);
  const fitting = all.filter(([, workflow]) => fitsTrigger(workflow, { environment, vars }));
  const most = Math.max(...fitting.map((entry) => conditions(entry).length));
  const best = fitting.filter((entry) => conditions(entry).length === most);

  // A misspelt environment must not fall through to a workflow that guards less.
  const guessing = most === 0 && all.length > 1;
  const [only] = all.length === 1 && environment === undefined ? all : best;
  if (only && best.length <= 1 && !guessing) return only;
  throw refuse(
    best.length > 1 && most > 0
      ? `The triggers of ${series(best.map(([key]) => key))} all fit. Set the input "workflow" to one of them.`
      : `No workflow's trigger fits${environment ? ` the environment "${environment}"` : ''}. Set the input "workflow" to ${series(Object.keys(workflows), 20, 'or')}.`,
  );
}
