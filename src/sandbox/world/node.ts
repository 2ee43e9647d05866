/** An object with an id. Its `kind` is its GraphQL type. */
export interface Node {
  readonly kind: string;
  readonly id: number;
}

export interface Account extends Node {
  readonly kind: 'User' | 'Bot';
  /** As REST spells it, with `[bot]`. */
  login: string;
}
