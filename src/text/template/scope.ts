import { suggest } from '../nearest.js';
import { quoted, type SourceLocation } from './error.js';
import { ROOT, type Slot } from './syntax.js';

/** The variables in sight while parsing. A look-up costs the same however many there are. */
export class VariableScope {
  private readonly visible = new Map<string, Slot>([['$', ROOT]]);
  private readonly shadowed: [string, Slot | undefined][] = [];
  private last = ROOT;

  constructor(private readonly location: SourceLocation) {}

  declare(name: string): Slot {
    this.shadowed.push([name, this.visible.get(name)]);
    this.visible.set(name, ++this.last);
    return this.last;
  }

  find(name: string): Slot {
    const slot = this.visible.get(name);
    if (slot !== undefined) return slot;
    const others = [...this.visible.keys()].filter((other) => other !== '$' && other.length <= 60);
    const advice = others.length > 0 ? `${suggest(name, others)} Or declare` : 'Declare';
    throw this.location.error(
      `The variable ${quoted(name)} is not defined here. ${advice} it first, with ":=".`,
    );
  }

  /** What `parse` declares is out of sight afterwards. */
  within<Result>(parse: () => Result): Result {
    const mark = this.shadowed.length;
    const result = parse();
    for (const [name, slot] of this.shadowed.splice(mark).reverse()) {
      if (slot === undefined) this.visible.delete(name);
      else this.visible.set(name, slot);
    }
    return result;
  }
}
