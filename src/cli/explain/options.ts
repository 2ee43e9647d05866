import type { Pairs } from '../pairs.js';

/** The flags of `docket explain`. */
export interface ExplainOptions {
  readonly votes?: readonly string[];
  readonly requester?: string;
  readonly authors?: readonly string[];
  readonly changed?: readonly string[];
  readonly team?: Pairs;
  readonly role?: Pairs;
  readonly online?: boolean;
  readonly repo?: string;
  readonly stage?: string;
  readonly config?: string;
  readonly json?: boolean;
}
