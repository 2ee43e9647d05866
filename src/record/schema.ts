import { dereference, type OutputUnit, type Schema, type SchemaDraft, validate } from '@cfworker/json-schema';
import { parseDocument } from 'yaml';
import type { Fault } from '../form/check.js';
import { messageOf } from '../text/failure.js';
import { InvalidFile, type TextFile } from '../text/file.js';
import { readYaml } from '../text/yaml.js';
import { isObject, type JsonObject } from './json.js';
import { PROBLEMS } from './wording.js';

/** A user's JSON Schema for a type's fields. */
export interface FieldSchema {
  readonly source: JsonObject;
  /** A schema knows no labels, so each fault's label is its key. */
  check(fields: JsonObject): Fault[];
}

const DRAFTS: readonly (readonly [RegExp, SchemaDraft])[] = [
  [/draft-04/, '4'],
  [/draft-0[67]/, '7'],
  [/2019-09/, '2019-09'],
];

/** The schema that a JSON or YAML file holds at `path`. Here `1` is a number, unlike in the rest of a config. */
export function readSchema(file: TextFile, path: readonly string[] = []): FieldSchema {
  const line = readYaml(file).lineOf(path);
  const refuse = (problem: string): InvalidFile =>
    new InvalidFile(file.path, [{ line, message: `The JSON Schema ${problem}` }]);
  const source = path.reduce<unknown>(
    (value, key) => (isObject(value) ? value[key] : undefined),
    parseDocument(file.text, { merge: true }).toJS({ maxAliasCount: -1 }),
  );
  if (!isObject(source)) throw refuse('must be a map of keys, such as "type" and "properties".');
  const schema = structuredClone(source) as Schema;
  let lookup: ReturnType<typeof dereference>;
  try {
    lookup = dereference(schema);
    for (const part of Object.values(lookup)) if (typeof part === 'object') checkPart(part, lookup);
  } catch (error) {
    throw refuse(`cannot be used: ${messageOf(error)}.`);
  }
  const draft = DRAFTS.find(([pattern]) => pattern.test(schema.$schema ?? ''))?.[1] ?? '2020-12';
  return {
    source,
    check(fields) {
      try {
        return faultsOf(validate(fields, schema, draft, lookup, false).errors);
      } catch {
        return [{ key: '', label: '', message: PROBLEMS.uncheckable }];
      }
    },
  };
}

const TYPES = ['array', 'boolean', 'integer', 'null', 'number', 'object', 'string'];

/**
 * Throws on a mistake in the schema. The validator would hit it only on some records, and those would get the blame.
 */
function checkPart(part: Schema, lookup: object): void {
  const { $ref, __absolute_ref__: target, pattern, type } = part as Record<string, unknown>;
  if (typeof $ref === 'string' && !(String(target) in lookup))
    throw new Error(`"${$ref}" is not in it, and Docket follows no $ref to another file`);
  for (const [key, value] of Object.entries(part as Record<string, unknown>)) {
    // A bound that is text compares as false with everything, and so would let everything through.
    if (
      /^((min|max)(imum|Length|Items|Properties)|multipleOf)$/.test(key) &&
      typeof value !== 'number' &&
      !isObject(value)
    )
      throw new Error(`"${key}" must be a number, with no quotes`);
    if ((key === 'required' || key === 'enum') && !Array.isArray(value) && !isObject(value))
      throw new Error(`"${key}" must be a list`);
  }
  if (type === null) throw new Error('"type" is empty. Name one, or remove it');
  if (typeof pattern === 'string') RegExp(pattern, 'u');
  const unknown = [type].flat().find((name) => typeof name === 'string' && !TYPES.includes(name));
  if (typeof unknown === 'string')
    throw new Error(`"${unknown}" is not a type. Choose from: ${TYPES.join(', ')}`);
}

/** Errors with these keywords only say that a nested check failed, and that check has its own error. */
const SUMMARIES =
  /^(\$ref|\$recursiveRef|allOf|if|properties|patternProperties|(additional|unevaluated)(Properties|Items)|(prefixI|i)tems)$/;

function faultsOf(errors: readonly OutputUnit[]): Fault[] {
  const choices = errors.filter(({ keyword }) => keyword === 'anyOf' || keyword === 'oneOf');
  const told = errors.filter(
    ({ keyword, keywordLocation }) =>
      !SUMMARIES.test(keyword) &&
      !choices.some((choice) => keywordLocation.startsWith(`${choice.keywordLocation}/`)),
  );
  // With `additionalProperties: false`, a known field that fails is also reported as an unknown one.
  const explained = told
    .filter(({ keyword }) => keyword !== 'false')
    .map((unit) => `${unit.instanceLocation}/`);
  return told
    .filter(
      (unit) =>
        unit.keyword !== 'false' || !explained.some((at) => at.startsWith(`${unit.instanceLocation}/`)),
    )
    .map(({ keyword, instanceLocation, error }) => {
      const [, key, ...inner] = instanceLocation
        .split('/')
        .map((step) => decodeURI(step).replaceAll('~1', '/').replaceAll('~0', '~'));
      const missing = key === undefined && keyword === 'required' ? /"(.*)"/s.exec(error)?.[1] : undefined;
      if (missing !== undefined) return { key: missing, label: missing, message: PROBLEMS.required };
      const said =
        keyword === 'false' ? PROBLEMS.unwanted : error.replace(/^Instance/, 'The value').replace(/ +/g, ' ');
      return {
        key: key ?? '',
        label: key ?? '',
        message: inner.length > 0 ? `At ${inner.join('.')}: ${said}` : said,
      };
    });
}
