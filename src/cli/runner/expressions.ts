import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { truthy } from '@actions/expressions/result';
import { messageOf } from '../../text/failure.js';
import { isList, isMap, type WorkflowNode, type WorkflowValue } from '../workflows/node.js';

/** The contexts of an expression, such as `github` and `steps`, by name. */
export type Contexts = Readonly<Record<string, unknown>>;

/** What `success()`, `failure()` and `cancelled()` return. */
export type StatusFunctions = Readonly<Record<'success' | 'failure' | 'cancelled', boolean>>;

const NAMES = [
  'github',
  'inputs',
  'vars',
  'secrets',
  'env',
  'needs',
  'jobs',
  'job',
  'steps',
  'runner',
  'strategy',
  'matrix',
];
/** An expression ends at the first `}}` outside its strings. */
const EMBEDDED = /\$\{\{((?:[^']|'[^']*')*?)\}\}/g;
const SUCCEEDING: StatusFunctions = { success: true, failure: false, cancelled: false };

function evaluate(expression: string, contexts: Contexts, statusFunctions = SUCCEEDING): data.ExpressionData {
  // No step makes files here, and `hashFiles` of nothing is empty.
  const answers = Object.entries({ ...statusFunctions, always: true, hashfiles: '' });
  const functions = answers.map(([name, answer]) => ({
    name,
    minArgs: 0,
    maxArgs: 255,
    call: () => dataOf(answer),
  }));
  const tree = new Parser(new Lexer(expression).lex().tokens, NAMES, functions).parse();
  const known = new data.Dictionary(...NAMES.map((key) => ({ key, value: dataOf(contexts[key] ?? null) })));
  try {
    return new Evaluator(tree, known, new Map(functions.map((each) => [each.name, each]))).evaluate();
  } catch (error) {
    throw new Error(`${expression.trim()} cannot be worked out: ${messageOf(error)}.`, { cause: error });
  }
}

const dataOf = (value: unknown): data.ExpressionData =>
  JSON.parse(JSON.stringify(value), data.reviver) as data.ExpressionData;

/** The expression that is the whole of a text, if one is. */
function soleExpression(text: string): string | undefined {
  const [first] = text.matchAll(EMBEDDED);
  return first?.[0] === text ? first[1] : undefined;
}

export const interpolate = (text: string, contexts: Contexts, statusFunctions?: StatusFunctions): string =>
  text.replace(EMBEDDED, (_, expression: string) =>
    evaluate(expression, contexts, statusFunctions).coerceString(),
  );

export const interpolateAll = (
  entries: ReadonlyMap<string, WorkflowNode>,
  contexts: Contexts,
): Record<string, string> =>
  Object.fromEntries([...entries].map(([name, { text }]) => [name, interpolate(text, contexts)]));

/**
 * Evaluates every expression in a value. A text that is just one expression takes that expression's type, as a
 * matrix needs.
 */
export function resolve(value: WorkflowValue | undefined, contexts: Contexts): WorkflowValue {
  if (isList(value)) return value.map((item) => resolve(item, contexts));
  if (isMap(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, resolve(item, contexts)]));
  if (typeof value !== 'string') return value ?? null;
  const sole = soleExpression(value);
  if (sole === undefined) return interpolate(value, contexts);
  return JSON.parse(JSON.stringify(evaluate(sole, contexts), data.replacer)) as WorkflowValue;
}

/**
 * Evaluates an `if:`. As on GitHub, one without a status function also requires `success()`, and text around a
 * `${{ }}` makes it a string, which is true.
 */
export function evaluateCondition(
  condition: WorkflowNode | undefined,
  contexts: Contexts,
  statusFunctions: StatusFunctions,
): boolean {
  const text = condition?.text ?? '';
  if (text.trim() === '') return statusFunctions.success;
  const asksStatus = /\b(success|failure|cancelled|always)\s*\(/i.test(text.replace(/'[^']*'/g, ''));
  if (!asksStatus && !statusFunctions.success) return false;
  const expression = text.includes('${{') ? soleExpression(text) : text;
  if (expression === undefined) return interpolate(text, contexts, statusFunctions) !== '';
  return truthy(evaluate(expression, contexts, statusFunctions));
}
