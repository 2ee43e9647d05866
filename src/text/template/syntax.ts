import type { Builtin } from './functions.js';
import type { Value } from './values.js';

/** Each declaration of a variable has a slot of its own, so scopes are settled before anything runs. */
export type Slot = number;
export const ROOT: Slot = 0;

export interface FunctionCall {
  readonly kind: 'call';
  readonly builtin: Builtin;
  readonly args: readonly Expression[];
  readonly line: number;
}

export interface PipelineNode {
  readonly kind: 'pipeline';
  /** The variables that it declares or assigns. */
  readonly slots: readonly Slot[];
  readonly first: Expression;
  /** Each takes the value so far as its last argument. */
  readonly rest: readonly FunctionCall[];
  readonly line: number;
}

export type Expression =
  | { readonly kind: 'literal'; readonly value: Value }
  | { readonly kind: 'dot' }
  | { readonly kind: 'variable'; readonly slot: Slot }
  | { readonly kind: 'placeholder'; readonly name: string }
  | {
      readonly kind: 'fields';
      readonly of: Expression;
      readonly keys: readonly string[];
      readonly line: number;
    }
  | FunctionCall
  | PipelineNode;

export interface Branch {
  readonly pipeline: PipelineNode;
  readonly body: readonly Node[];
}

export type Node =
  | { readonly kind: 'text'; readonly text: string; readonly line: number }
  | { readonly kind: 'action'; readonly pipeline: PipelineNode }
  | {
      readonly kind: 'if' | 'with';
      readonly branches: readonly Branch[];
      readonly otherwise: readonly Node[];
    }
  | ({ readonly kind: 'range'; readonly otherwise: readonly Node[] } & Branch)
  | { readonly kind: 'break' | 'continue' };
