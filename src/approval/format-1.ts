import { DAY } from '../text/time.js';
import type { Job } from './job.js';
import type { Moment } from './order.js';
import { type Decision, NO_CLAIM, type State, type Verdict, type Veto, type Vote } from './state.js';
import type { Stage, Terms } from './terms.js';

/** Opens the state of a request that was stored in format 1. */

/** `order` is a comment's id. With a fraction, it is an event after that comment. */
interface Moment1 {
  readonly at: string;
  readonly order: number;
}

type Vote1 = Moment1 & Pick<Vote, 'by' | 'note'>;

interface Decision1
  extends
    Moment1,
    Pick<Verdict, 'stage' | 'outcome' | 'reason' | 'cause' | 'group'>,
    Pick<Decision, 'tag' | 'remarks' | 'releasedRun'> {
  readonly approvals: readonly Vote1[];
  readonly ending?: Vote1;
  readonly override?: Vote1;
  readonly claims: readonly (Moment1 & {
    readonly job: string;
    readonly quiet?: true;
    readonly finished?: true;
  })[];
  /** Set once it is done. */
  readonly announced?: Moment1;
  /** For each dispatch, the tries begun plus the tries that GitHub refused. */
  readonly dispatches?: readonly number[];
  readonly fault?: string;
  readonly reporters?: readonly string[];
}

const GUARD_KEYS = {
  waitTimer: 'wait_timer',
  windows: 'windows',
  freezeLabel: 'freeze_label',
  requiredChecks: 'required_checks',
  exclusive: 'exclusive',
};

interface Terms1 extends Omit<Terms, 'job' | 'oneStep' | 'opened' | 'stages'> {
  readonly job: string;
  readonly oneStep?: true;
  readonly opened?: Moment1;
  readonly stages: readonly Omit<Stage, 'guards'>[];
}

export interface State1 extends Omit<State, 'terms' | 'vetoes' | 'fellShort' | 'decisions'> {
  readonly terms: Terms1;
  readonly blocks: readonly (Vote1 & Pick<Veto, 'kind'>)[];
  readonly fellShort?: Moment1;
  readonly decisions: readonly Decision1[];
}

const momentOf = ({ at, order }: Moment1): Moment =>
  Number.isInteger(order) ? { at, id: order } : { at, after: Math.floor(order) };

const voteOf = (vote: Vote1): Vote => ({ ...momentOf(vote), by: vote.by, note: vote.note });

const jobOf = (id: string): Job => ({ id, step: '', attempt: 0, process: '' });

export function fromVersion1({ blocks, ...state }: State1): State {
  const terms = termsOf(state.terms);
  // Format 1 kept one list of refusals for all stages.
  const refused = [...terms.stages.keys()].flatMap((stage) =>
    Object.entries(state.refused).map(
      ([person, order]) => [`${stage}:${person}`, Math.floor(order)] as const,
    ),
  );
  return {
    ...state,
    terms,
    vetoes: blocks.map((veto) => ({ ...voteOf(veto), kind: veto.kind })),
    refused: Object.fromEntries(refused.filter(([key]) => parseInt(key) <= state.decisions.length)),
    fellShort: state.fellShort && momentOf(state.fellShort),
    decisions: state.decisions.map((decision) => decisionOf(decision, terms, state.decisions)),
  };
}

const termsOf = (terms: Terms1): Terms => ({
  ...terms,
  job: jobOf(terms.job),
  // The `timeout` input was not stored, and a job's token lasts a day at most.
  oneStep: terms.oneStep && { timeout: Math.max(terms.timeout, DAY) },
  opened: terms.opened && momentOf(terms.opened),
  stages: terms.stages.map((stage) => {
    const fields = Object.entries<unknown>(stage);
    const guards = Object.entries(GUARD_KEYS).map(
      ([field, key]) => [key, Object.fromEntries(fields)[field]] as const,
    );
    return {
      ...(Object.fromEntries(fields.filter(([field]) => !(field in GUARD_KEYS))) as typeof stage),
      guards: Object.fromEntries(guards.filter(([, settings]) => settings)),
    };
  }),
});

function decisionOf(old: Decision1, terms: Terms, all: readonly Decision1[]): Decision {
  const { stage, outcome, reason, cause, group, tag, remarks, releasedRun, claims, fault } = old;
  // A waiting `check` stored its claim only once it was done.
  const last = claims.find(({ finished }) => finished) ?? claims.at(-1);
  const claim = last ? { at: last.at, id: last.order, job: jobOf(last.job), quiet: last.quiet } : NO_CLAIM;
  const announced = old.announced ?? claims[0];
  // A job that went on to a later stage and did not finish it has output nothing.
  const stuck = all.some((later) => !later.announced && later.claims[0]?.job === claim.job.id);
  const reporter = claim.quiet ? old.reporters?.[0] : stuck ? undefined : claim.job.id;
  const guarded = Object.keys(terms.stages[stage]?.guards ?? {}).length > 0;
  return {
    ...momentOf(old),
    ...{ stage, outcome, reason, cause, group, tag, remarks, releasedRun },
    approvals: old.approvals.map(voteOf),
    ending: old.ending && voteOf(old.ending),
    override: old.override && voteOf(old.override),
    provisional: (guarded && outcome === 'approved') || undefined,
    claim,
    serial: 1,
    announced: announced && momentOf(announced),
    done: old.announced && true,
    reporter: old.announced && reporter !== undefined ? jobOf(reporter) : undefined,
    stopped: fault === undefined ? (last ? undefined : {}) : { message: fault },
    dispatches: old.dispatches?.map((tries) => ({
      claim: claim.id,
      ...(tries % 2 === 0 && { refused: true }),
    })),
  };
}
