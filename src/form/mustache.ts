import Handlebars from 'handlebars';
import { Failure, messageOf } from '../text/failure.js';
import type { TextFile } from '../text/file.js';
import { plain } from '../text/markdown.js';
import type { Answers, FieldAnswer } from './answers.js';
import type { Fault } from './check.js';
import { errorsOf } from './reply.js';

/** JSON doubles the backslashes that keep an answer inert, so they are halved again. */
const newlines = (value: unknown = ''): string =>
  typeof value === 'string' ? value.replaceAll('\n', '<br>') : JSON.stringify(value).replaceAll('\\\\', '\\');

/** Fills in a `success.mustache` or `failure.mustache`. The output is Markdown, so values are escaped for that. */
export function renderMustache(file: TextFile, answers: Answers, faults: readonly Fault[]): string {
  const given = [...answers].filter(([, answer]) => answer !== undefined);
  const context = {
    issue: Object.fromEntries(
      given.map(([key, answer]) => [/^[\w-]+$/.test(key) ? key : plain(key), inert(answer)]),
    ),
    errors: errorsOf(faults).map(plain),
    faults: faults.map(({ key, label, message }) => ({ key, label: plain(label), message: plain(message) })),
  };
  try {
    return Handlebars.compile(file.text, { noEscape: true })(context, { helpers: { newlines } }).trim();
  } catch (error) {
    throw new Failure('invalid_template', `${file.path}: ${messageOf(error)}`);
  }
}

function inert(answer: FieldAnswer): FieldAnswer {
  if (typeof answer === 'string') return answer.split('\n').map(plain).join('\n');
  if (Array.isArray(answer)) return answer.map(plain);
  return answer && { selected: answer.selected.map(plain), unselected: answer.unselected.map(plain) };
}
