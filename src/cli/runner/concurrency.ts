import type { Concurrency } from '../workflows/workflow.js';
import { type Contexts, interpolate, resolve } from './expressions.js';

const MAX_QUEUE = 100;

interface Member {
  readonly stop: AbortController;
  admit(): void;
}

/** Concurrency groups. The first member of each is running, and the others wait. */
export class ConcurrencyGroups {
  private readonly groups = new Map<string, Member[]>();

  /**
   * Does the work when the group is free, unless `stop` is aborted first, which a newer member of the group can
   * do.
   */
  async within(
    concurrency: Concurrency | undefined,
    contexts: Contexts,
    stop: AbortController,
    work: () => Promise<void>,
  ): Promise<void> {
    if (!concurrency) return work();
    const name = interpolate(concurrency.group, contexts);
    const members = this.groups.get(name.toLowerCase()) ?? [];
    this.groups.set(name.toLowerCase(), members);

    const cancels = Boolean(resolve(concurrency.cancelInProgress, contexts));
    const displaced = members.slice(cancels ? 0 : concurrency.queue === 'max' ? Infinity : 1);
    for (const other of displaced)
      other.stop.abort(`A newer run took its place in the concurrency group "${name}".`);
    if (members.length > MAX_QUEUE) stop.abort(`The queue of the concurrency group "${name}" is full.`);
    if (stop.signal.aborted) return;

    await new Promise<void>((admit) => {
      stop.signal.addEventListener('abort', () => admit());
      if (members.push({ stop, admit }) === 1) admit();
    });
    const at = (): number => members.findIndex((member) => member.stop === stop);
    try {
      if (at() === 0 && !members[0]?.stop.signal.aborted) await work();
    } finally {
      members.splice(at(), 1);
      members[0]?.admit();
    }
  }
}
