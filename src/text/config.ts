import * as z from 'zod';
import { suggest } from './nearest.js';
import { parseFlag, parseNumber } from './scalars.js';
import { DURATION_HINT, parseDuration } from './time.js';
import { InvalidFile, type TextFile } from './file.js';
import { isMapping, oddSpaceIn, type Path, readYaml, type Yaml } from './yaml.js';

/** The pieces that config schemas are made of. Each takes YAML's text and knows how people spell its type. */

const spelled = <Schema extends z.ZodType>(
  parse: (text: string) => unknown,
  schema: Schema,
): z.ZodType<z.output<Schema>> =>
  z.preprocess((value) => (typeof value === 'string' ? (parse(value.trim()) ?? value) : value), schema);

export const flag = spelled(parseFlag, z.boolean());

export const number = (schema: z.ZodNumber = z.number()): z.ZodType<number> => spelled(parseNumber, schema);

export const integer = (min: number, max = Number.MAX_SAFE_INTEGER): z.ZodType<number> =>
  number(z.int().min(min).max(max));

/** A name or other short text. Padding is dropped. */
export const word = z.string().trim().min(1);

export const choice = <const Option extends string>(
  options: readonly [Option, ...Option[]],
): z.ZodType<Option> =>
  spelled((text) => options.find((option) => option.toLowerCase() === text.toLowerCase()), z.enum(options));

/** In milliseconds. */
export const duration = word.transform((text, context) => {
  const ms = parseDuration(text);
  if (ms === undefined) context.addIssue(`must be ${DURATION_HINT}, not "${text}".`);
  return ms ?? z.NEVER;
});

/** A list, of which a single item may be written bare. */
export const list = <Item extends z.ZodType>(item: Item, min = 0): z.ZodType<z.output<Item>[]> =>
  z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(item).min(min));

/** A map with these keys and no others. A key left empty is as good as absent. */
export function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const known = Object.keys(shape);
  const withoutBlanks = (value: unknown): unknown =>
    isMapping(value)
      ? Object.fromEntries(
          Object.entries(value).filter(([key, item]) => item !== null || !known.includes(key)),
        )
      : value;
  // One line of advice for each unknown key. `problemsOf` splits them into a problem for each key.
  const error = (issue: z.core.$ZodRawIssue): string | undefined =>
    issue.code === 'unrecognized_keys' ? issue.keys.map((key) => suggest(key, known)).join('\n') : undefined;
  return z.preprocess(withoutBlanks, z.strictObject(shape, { error }));
}

/** Says what is wrong at a path. The message continues a sentence that starts with that path. */
export type Complain = (path: Path, message: string) => void;

/**
 * Validates a file and reports all that is wrong with it at once. `crossCheck` is for rules that span keys.
 * It sees the raw data, so that it also speaks when the schema has complaints of its own.
 */
export function readConfig<Schema extends z.ZodType>(
  file: TextFile,
  schema: Schema,
  crossCheck?: (data: Yaml, complain: Complain) => void,
): z.output<Schema> {
  const document = readYaml(file);
  const result = schema.safeParse(document.value ?? {}, { error: explain });
  const found = result.error?.issues.flatMap(problemsOf) ?? [];
  crossCheck?.(document.value, (path, message) => found.push({ path, message }));
  if (result.success && found.length === 0) return result.data;
  throw new InvalidFile(
    file.path,
    found.map(({ path, message }) => ({
      line: document.lineOf(path),
      message: `${nameOf(path)} ${message}`,
    })),
  );
}

/** The JSON Schema that editors use to check and complete the file. */
export const jsonSchemaOf = (schema: z.ZodType): object =>
  z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });

function problemsOf(issue: z.core.$ZodIssue): { path: Path; message: string }[] {
  if (issue.code === 'invalid_key') return issue.issues.map(({ message }) => ({ path: issue.path, message }));
  if (issue.code === 'invalid_union' && issue.errors.length > 0) {
    // A key may have a short form and a long one. Report the errors of the form that the file's value has the type
    // of.
    const tried = issue.errors.find((errors) =>
      errors.every(({ code, path }) => code !== 'invalid_type' || path.length > 0),
    );
    return (tried ?? issue.errors[0] ?? [])
      .flatMap(problemsOf)
      .map(({ path, message }) => ({ path: [...issue.path, ...path], message }));
  }
  if (issue.code !== 'unrecognized_keys') return [issue];
  const advice = issue.message.split('\n');
  return issue.keys.map((key, index) => ({
    path: [...issue.path, key],
    message: `is not a known key.${oddSpaceIn(key) || ` ${advice[index] ?? ''}`}`,
  }));
}

const nameOf = (path: Path): string =>
  path.map((key, at) => (typeof key === 'number' ? `[${key}]` : `${at ? '.' : ''}${String(key)}`)).join('') ||
  'The file';

const UNITS: Readonly<Record<string, string>> = { string: ' characters', array: ' items' };
const TYPES: Readonly<Record<string, string>> = {
  string: 'text',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  array: 'a list',
  object: 'a map of keys',
  record: 'a map of keys',
};

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing. Add it.';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPES[issue.expected] ?? issue.expected}, not ${describe(issue.input)}.`;
    case 'invalid_value':
      return `cannot be ${describe(issue.input)}. ${suggest(typeof issue.input === 'string' ? issue.input : '', issue.values.map(String))}`;
    case 'too_small':
      return issue.origin === 'number' ? `must be at least ${String(issue.minimum)}.` : 'must not be empty.';
    case 'too_big':
      return `must be at most ${String(issue.maximum)}${UNITS[issue.origin] ?? ''}.`;
    default:
      return undefined;
  }
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value.slice(0, 60)}"`;
  if (typeof value === 'number') return String(value);
  if (value === null) return 'empty';
  return Array.isArray(value) ? 'a list' : 'a map';
}
