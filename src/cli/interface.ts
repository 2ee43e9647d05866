import { contract, type ActionName } from '../contract/index.js';
import type { Input, Part } from '../contract/part.js';

/** Docket's actions, inputs, outputs and statuses as flat lists, against which workflows and flags are checked. */

const parts: readonly Part[] = contract;

export const ACTIONS = parts.flatMap((part) => Object.keys(part.actions)) as ActionName[];
export const INPUTS: ReadonlyMap<string, Input> = new Map(
  parts.flatMap((part) => Object.entries(part.inputs)),
);
export const OUTPUTS = parts.flatMap((part) => Object.keys(part.outputs));
export const STATUSES = parts.flatMap((part) => Object.keys(part.statuses));

export const actionNamed = (text: string): ActionName | undefined =>
  ACTIONS.find((name) => name === text.trim().toLowerCase());
