import { digest } from '../state/block.js';
import type { JsonObject } from './json.js';
import type { Verdict } from './judge.js';
import type { Findings } from './fold.js';
import type { Mirror, Submitted } from './mirror.js';
import type { Rules } from './rules.js';
import { nameIn } from './values.js';

/** Racing runs may each open an issue for one id, or pass one limit together. Issue numbers settle it: the lowest wins. */

/** What a limit counts a submission under. A digest, since the value may not have been approved. */
export function limitKey({ type, submissions }: Rules, fields: JsonObject): string | undefined {
  const name = submissions?.limit && nameIn(fields, submissions.limit.per);
  return name && digest(`${type}\n${name}`);
}

/** The submissions that have issues. */
export class Register {
  private readonly ids = new Set<string>();
  private readonly times = new Map<string, number[]>();

  add({ id, key, at, standing }: Submitted): void {
    if (standing === 'duplicate') return;
    this.ids.add(id);
    if (key === undefined || standing === 'over_limit') return;
    if (!this.times.has(key)) this.times.set(key, []);
    this.times.get(key)?.push(Date.parse(at));
  }

  /** Why one more cannot be admitted, if it cannot. */
  objection(
    { id, key, at }: Pick<Submitted, 'id' | 'key' | 'at'>,
    { submissions }: Rules,
  ): 'duplicate' | 'over_limit' | undefined {
    if (this.ids.has(id)) return 'duplicate';
    const limit = submissions?.limit;
    if (!limit || key === undefined) return undefined;
    const near = this.times.get(key)?.filter((time) => Math.abs(Date.parse(at) - time) < limit.every) ?? [];
    return near.length >= limit.count ? 'over_limit' : undefined;
  }

  has(id: string): boolean {
    return this.ids.has(id);
  }
}

/** Each submission is admitted or not once, when it is first read, so a later change of the limit unpublishes nothing. */
export function admit(mirror: Mirror, findings: Findings): { findings: Findings; register: Register } {
  const register = new Register();
  const decided = new Map<number, Submitted>();
  for (const { number, submission } of mirror.entries) {
    const present = findings.has(number) ? findings.get(number)?.submission : submission;
    if (!submission || !present) continue;
    decided.set(number, submission);
    register.add({ ...present, standing: submission.standing });
  }
  const admitted = new Map<number, Verdict | null>(findings);
  for (const [number, verdict] of [...findings].sort(([a], [b]) => a - b)) {
    if (!verdict?.submission || !verdict.rules) continue;
    const { submission, rules } = verdict;
    const standing =
      decided.get(number)?.standing ?? register.objection(submission, rules) ?? submission.standing;
    if (!decided.has(number)) register.add({ ...submission, standing });
    if (!isSurplus(standing)) continue;
    const moderation = verdict.moderation && 'cleared';
    admitted.set(number, {
      ...verdict,
      record: undefined,
      clearedAt: undefined,
      faults: [],
      moderation,
      submission: { ...submission, standing },
    });
  }
  return { findings: admitted, register };
}

export const isSurplus = (
  standing: Submitted['standing'] | undefined,
): standing is 'duplicate' | 'over_limit' => standing === 'duplicate' || standing === 'over_limit';
