import { isScalar, parseDocument, visit } from 'yaml';
import { Failure, messageOf } from '../text/failure.js';
import { grouped } from '../text/markdown.js';
import { isMapping, readYaml } from '../text/yaml.js';
import type { Subject } from './terms.js';

/** The vars are stored in the issue, whose size is limited. */
const MAX_LENGTH = 16_000;

/** The `vars` input. A number that would not print back as it was written, such as `1.10` or `007`, stays text. */
export function readVars(text: string): Subject['vars'] {
  const refuse = (why: string): Failure => new Failure('invalid_input', `The input "vars" ${why}`);
  const tooLong = refuse(`is over ${grouped(MAX_LENGTH)} characters. Put long text in "body".`);
  if (text.length > MAX_LENGTH) throw tooLong;
  let shape;
  try {
    shape = readYaml({ path: 'line', text }).value;
  } catch (error) {
    throw refuse(`has a fault on ${messageOf(error).replace(':', ' ')}`);
  }
  if (!isMapping(shape)) throw refuse('must be a map, such as "service: web" or {"service": "web"}.');
  if (JSON.stringify(shape).length > MAX_LENGTH) throw tooLong;

  const document = parseDocument(text, { merge: true });
  visit(document, (_, node) => {
    if (!isScalar(node)) return;
    const kept =
      node.value === null || typeof node.value === 'boolean' || JSON.stringify(node.value) === node.source;
    if (!kept) node.value = node.source;
  });
  return document.toJS({ maxAliasCount: -1 }) as Subject['vars'];
}
