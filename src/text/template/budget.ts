import { count } from '../markdown.js';
import { SourceLocation } from './error.js';

const MAX_SIZE = 1024 * 1024;
export const MAX_DEPTH = 100;
const MAX_STEPS = 250_000;
const MAX_CHARACTERS = 10_000_000;

/** Counts work rather than time, so that a template passes or fails alike on every machine. */
export class Budget extends SourceLocation {
  private steps = 0;
  private characters = 0;

  step(amount = 1): void {
    this.steps += amount;
    if (this.steps <= MAX_STEPS) return;
    throw this.error(`The template takes more than ${count(MAX_STEPS, 'step')}. Loop over fewer items.`);
  }

  process(characters: number): void {
    this.characters += characters;
    if (this.characters <= MAX_CHARACTERS) return;
    throw this.error(
      `The template works through more than ${count(MAX_CHARACTERS, 'character')}. Move work on long text out of loops.`,
    );
  }

  /** To be asked before text of this length is built. */
  allow(length: number, what = 'A value'): void {
    if (length > MAX_SIZE) throw this.error(`${what} is over the limit of 1 MB. Make it smaller.`);
  }

  nest(depth: number, what = 'The template'): void {
    if (depth > MAX_DEPTH) throw this.error(`${what} is nested more than ${MAX_DEPTH} deep. Flatten it.`);
  }

  /** Joins the text of each item, and stops at the first that would make the whole too long. */
  join<Item>(items: readonly Item[], separator: string, textOf: (item: Item, at: number) => string): string {
    this.step(items.length);
    let length = -separator.length;
    const parts = items.map((item, at) => {
      const part = textOf(item, at);
      length += separator.length + part.length;
      this.allow(length);
      return part;
    });
    this.process(Math.max(length, 0));
    return parts.join(separator);
  }
}
