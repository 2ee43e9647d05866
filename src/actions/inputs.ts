import type { InputName } from '../contract/index.js';
import type { Repo } from '../github/graphql.js';
import { Failure } from '../text/failure.js';
import { suggest } from '../text/nearest.js';
import { parseFlag, parseList } from '../text/scalars.js';
import { DURATION_HINT, parseDuration } from '../text/time.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export const badInput = (name: InputName, problem: string): Failure =>
  new Failure('invalid_input', `The input "${name}" ${problem}`);

/** The step's inputs, each read as its type. An empty input is an unset one. */
export class Inputs {
  constructor(private readonly environment: Environment) {}

  /** Untrimmed. */
  raw(name: InputName): string | undefined {
    return this.environment[`INPUT_${name.toUpperCase()}`];
  }

  text(name: InputName): string | undefined {
    return this.raw(name)?.trim() || undefined;
  }

  required(name: InputName): string {
    const text = this.text(name);
    if (text === undefined) throw badInput(name, 'is missing. Add it under "with:".');
    return text;
  }

  list(name: InputName): string[] {
    return parseList(this.text(name) ?? '');
  }

  /** The lines that are not empty, each trimmed. */
  lines(name: InputName): string[] {
    return (this.text(name) ?? '').split('\n').flatMap((line) => line.trim() || []);
  }

  flag(name: InputName): boolean | undefined {
    return this.parsed(name, 'true or false', parseFlag);
  }

  /** One or more. An issue's number may be written with its `#`. */
  integer(name: InputName): number | undefined {
    return this.parsed(name, 'a whole number above zero', (text) =>
      /^#?0*[1-9]\d{0,8}$/.test(text) ? Number(text.replace('#', '')) : undefined,
    );
  }

  /** In milliseconds. */
  duration(name: InputName): number | undefined {
    return this.parsed(name, DURATION_HINT, parseDuration);
  }

  repo(name: InputName): Repo | undefined {
    return this.parsed(name, 'a repository, as owner/name', parseRepo);
  }

  choice<Option extends string>(name: InputName, options: readonly Option[]): Option | undefined {
    const text = this.text(name);
    const option = options.find((candidate) => candidate === text?.toLowerCase());
    if (text !== undefined && option === undefined)
      throw badInput(name, `cannot be "${text}". ${suggest(text, options)}`);
    return option;
  }

  private parsed<Value>(
    name: InputName,
    expected: string,
    parse: (text: string) => Value | undefined,
  ): Value | undefined {
    const text = this.text(name);
    const value = text === undefined ? undefined : parse(text);
    if (text !== undefined && value === undefined)
      throw badInput(name, `must be ${expected}, not "${text}".`);
    return value;
  }
}

export function parseRepo(text: string): Repo | undefined {
  const [, owner, repo] = /^([\w-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(text) ?? [];
  return owner && repo ? { owner, repo } : undefined;
}
