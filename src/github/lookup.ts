import type { GitHub } from './client.js';
import type { GraphQLError, Purpose } from './errors.js';
import type { GraphQLResponse } from './graphql.js';

/**
 * One thing to find out, as fields of a GraphQL query and the way to read their answer. `ask` sends any number
 * of lookups as one request, which is how a step stays within its few.
 */
export interface Lookup<Result> {
  /** Fields of `Query`. Each top-level field is given by its own entry, without an alias. */
  readonly fields: readonly string[];
  /** The definitions of the fragments that those fields spread. */
  readonly fragments?: readonly string[];
  /** The permission to name if it is refused. */
  readonly needs?: string;
  /** The errors that `read` deals with. Any other fails the whole request. */
  readonly tolerate?: (error: GraphQLError) => boolean;
  /** Gets one answer for each field. It may make further requests, such as for later pages. */
  read(answers: readonly unknown[], errors: readonly GraphQLError[]): Result | Promise<Result>;
}

type Results<Lookups> = {
  [Name in keyof Lookups]: Lookups[Name] extends Lookup<infer Result> ? Result : never;
};

export async function ask<Lookups extends Readonly<Record<string, Lookup<unknown>>>>(
  github: GitHub,
  lookups: Lookups,
  { to }: Pick<Purpose, 'to'>,
): Promise<Results<Lookups>> {
  const entries = Object.entries(lookups);
  const fields = entries.flatMap(([name, { fields }]) =>
    fields.map((field, at) => `${name}_${at}: ${field}`),
  );
  const fragments = new Set(entries.flatMap(([, { fragments = [] }]) => fragments));
  const ownerOf = (error: GraphQLError): Lookup<unknown> | undefined =>
    lookups[String(error.path?.[0]).replace(/_\d+$/, '')];
  // `needs` is read only after an error proves fatal, so it names the permission of the lookup that failed.
  let needs = entries.find(([, { fields, needs }]) => needs && fields.length > 0)?.[1].needs;
  const call = {
    to,
    get needs() {
      return needs;
    },
    tolerate(error: GraphQLError): boolean {
      needs = ownerOf(error)?.needs ?? needs;
      return ownerOf(error)?.tolerate?.(error) ?? false;
    },
  };
  const { data, errors }: GraphQLResponse<Record<string, unknown>> =
    fields.length > 0
      ? await github.query(`query { ${fields.join('\n')} }${[...fragments].join('\n')}`, {}, call)
      : { data: {}, errors: [] };
  const results: Record<string, unknown> = {};
  for (const [name, lookup] of entries) {
    const answers = lookup.fields.map((_, at) => data[`${name}_${at}`]);
    results[name] = await lookup.read(
      answers,
      errors.filter((error) => ownerOf(error) === lookup),
    );
  }
  return results as Results<Lookups>;
}

/** A lookup by itself. */
export const askFor = async <Result>(github: GitHub, lookup: Lookup<Result>, to: string): Promise<Result> =>
  (await ask(github, { it: lookup }, { to })).it;

/** A lookup that asks GitHub nothing, for a result that is already known or not needed. */
export const known = <Result>(result: Result): Lookup<Result> => ({ fields: [], read: () => result });

/** The login of the token's own account. */
export const viewer: Lookup<string> = {
  fields: ['viewer { login }'],
  read: ([answer]) => (answer as { login: string }).login,
};
