import { Evaluator } from './evaluator.js';
import { parse } from './parser.js';
import { DataReader, type Value } from './values.js';

export { TemplateError } from './error.js';
export type { Value } from './values.js';

/** Text in the syntax of Go's text/template: see docs/templates.md. */
export interface Template {
  /** As errors should name it. */
  readonly name: string;
  readonly text: string;
}

/** `data` is the dot. `names` are the bare placeholders such as `{{version}}`, which work wherever a value does. */
export function renderTemplate(
  template: Template,
  data: Value,
  names: Readonly<Record<string, Value>> = {},
): string {
  const nodes = parse(template.name, template.text, Object.keys(names));
  return new Evaluator(new DataReader(template.name), names).render(nodes, data);
}

/** Finds what is wrong whatever the data: syntax, unknown names, undefined variables and argument counts. */
export function checkTemplate(template: Template, names: readonly string[] = []): void {
  parse(template.name, template.text, names);
}
