import type { Person } from './thread.js';

/** The accounts whose state blocks and comments count as Docket's own. */
export interface Trust {
  /** The login of the token's own account. */
  readonly viewer: string;
  readonly authors: ReadonlySet<string>;
  /** The first signs, and any verifies. None means that state is not signed. */
  readonly keys: readonly string[];
}

export const trustOf = (
  viewer: string,
  trustedAuthors: readonly string[],
  keys: readonly string[],
): Trust => ({
  viewer,
  authors: new Set(
    ['github-actions[bot]', viewer, ...trustedAuthors].map((login) => login.replace(/^@/, '').toLowerCase()),
  ),
  keys,
});

export const trusts = (trust: Trust, person: Person | null): boolean =>
  person !== null && trust.authors.has(person.login.toLowerCase());
