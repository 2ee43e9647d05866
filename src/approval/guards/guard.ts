import type * as z from 'zod';
import type { Moment } from '../order.js';
import type { Snapshot } from '../snapshot.js';
import type { State } from '../state.js';
import type * as Fields from '../config/guard-fields.js';

/** A guard can hold a stage that has its votes. Each is one file in this folder, and one line in `index.ts`. */
export interface Guard<Settings, Reason extends string, Keys extends z.ZodRawShape = z.ZodRawShape> {
  /** The key of the policy file that turns it on. Its settings are stored under the same name. */
  readonly key: string;
  /** That key and any that refine it. The kinds of value are handed in, so that counting a vote never loads zod. */
  readonly keys?: (fields: typeof Fields) => Keys;
  /** What a request stores of those keys, or nothing if they leave the guard off. It is a stored format. */
  readonly settings?: (config: Partial<z.output<z.ZodObject<Keys>>>) => Settings | undefined;
  /** In place of `keys` and `settings`, for a guard that the request's own history turns on. */
  readonly settingsIn?: (state: State, stage: number) => Settings | undefined;
  readonly needs?: (settings: Settings) => GuardNeeds;
  /** Its reason codes, each with a sentence for the manual. */
  readonly reasons: Readonly<Record<Reason, string>>;
  /** A sentence for `docket explain`. */
  readonly describe: (settings: Settings) => string;
  /** `since` is when the stage got its votes. It is unset when an approval that was released before is tried again. */
  readonly hold: (
    settings: Settings,
    request: Snapshot,
    stage: number,
    since?: Moment,
  ) => Hold<NoInfer<Reason>> | undefined;
}

export interface Hold<Reason extends string> {
  readonly reason: Reason;
  /** Markdown that completes "It is held because …". */
  readonly why: string;
  /** Unset if no clock can tell. */
  readonly until?: number;
  /** The issue of another request, if the hold waits for that one's report. */
  readonly awaits?: number;
}

/** What a guard needs besides the request's own thread. The first three are looked up as `Facts`. */
export interface GuardNeeds {
  /** Whether an open issue has this label. */
  readonly label?: string;
  /** The results of these checks on the requested commit. */
  readonly checks?: readonly string[];
  /** The other requests to the same environment, and so a `report` of each deploy. */
  readonly otherRequests?: true;
  /** The time for which it holds every request. */
  readonly time?: number;
}

export const guard = <Settings, const Reason extends string, Keys extends z.ZodRawShape>(
  definition: Guard<Settings, Reason, Keys>,
): Guard<unknown, Reason> => definition as unknown as Guard<unknown, Reason>;
