import type { Name } from './simulate.js';

export interface Safeguard {
  readonly name: string;
  readonly file: string;
  /** It occurs once in the file. */
  readonly code: string;
  readonly without: string;
  /** The scenario of the simulation that catches it, or else the set-up of the explorer. */
  readonly scenario: Name | { readonly explore: string };
}

export const SAFEGUARDS: readonly Safeguard[] = [
  {
    name: 'a step answers only for the requests that its inputs name',
    file: 'src/actions/approval/caller.ts',
    code: 'const differs = await differenceFrom(step, state.terms, named);',
    without: 'const differs = undefined;',
    scenario: 'approvals',
  },
  {
    name: 'a step answers only for the `key` that it is given',
    file: 'src/approval/identity.ts',
    code: 'if (differ(terms.key, named.key))',
    without: 'if (false)',
    scenario: 'approvals',
  },
  {
    name: 'a step decides only the stages of its environment',
    file: 'src/approval/identity.ts',
    code: '(stage) => environment === undefined ||',
    without: '(stage) => true ||',
    scenario: 'approvals',
  },
  {
    name: 'a commit is approved only if every job and matrix leg is',
    file: 'src/actions/approval/proof.ts',
    code: "worst ?? matches.find(({ status }) => status === 'pending') ?? matches[0]",
    without: 'matches[0]',
    scenario: 'approvals',
  },
  {
    name: 'a re-run of a call without a key asks again',
    file: 'src/approval/identity.ts',
    code: '!reusable || !!key',
    without: 'true',
    scenario: 'approvals',
  },
  {
    name: 'two steps of one job are told apart',
    file: 'src/actions/run.ts',
    code: "step: variable('ACTION').replace(/[^\\w-]/g, '_'),",
    without: "step: '',",
    scenario: 'approvals',
  },
  {
    name: "what another process did in this attempt is never a step's own",
    file: 'src/approval/job.ts',
    code: 'done.attempt < job.attempt ||',
    without: 'done.attempt <= job.attempt ||',
    scenario: 'approvals',
  },
  {
    name: "a close is no vote if the closer's comment objects",
    file: 'src/approval/judge.ts',
    code: 'if (saidWith.length > 0) return',
    without: 'if (false) return',
    scenario: 'approvals',
  },
  {
    name: 'the approvers of other stages may deny an automatic one',
    file: 'src/approval/judge.ts',
    code: '? this.approvesSomeStage(event.by)',
    without: '? false',
    scenario: 'approvals',
  },
  {
    name: 'an approval whose effect failed can still be vetoed',
    file: 'src/approval/verdict.ts',
    code: '!!provisional || stopped?.message !== undefined;',
    without: '!!provisional;',
    scenario: 'approvals',
  },
  {
    name: 'a later try asks the guards again',
    file: 'src/approval/verdict.ts',
    code: 'if (underWay || !open) return',
    without: 'if (true) return',
    scenario: 'approvals',
  },
  {
    name: '`check` does not call a guarded stage approved before it is done',
    file: 'src/approval/answer.ts',
    code: 'about.provisional ?? (phase',
    without: 'undefined ?? (phase',
    scenario: 'approvals',
  },
  {
    name: '`report` decides nothing',
    file: 'src/approval/roles.ts',
    code: 'reporter: { claims: none,',
    without: 'reporter: { claims: any,',
    scenario: 'approvals',
  },
  {
    name: 'a stage whose run failed on the next one is output with that one',
    file: 'src/approval/reporter.ts',
    code: '? left : own;',
    without: '? own : own;',
    scenario: 'approvals',
  },
  {
    name: "the person behind a bot's run may not approve",
    file: 'src/actions/approval/request/inputs.ts',
    code: 'onBehalfOf: await peopleBehind(step),',
    without: 'onBehalfOf: [],',
    scenario: 'approvals',
  },
  {
    name: 'an edited comment never approves',
    file: 'src/approval/events.ts',
    code: 'if (!edit) return now &&',
    without: 'if (!edit || now) return now &&',
    scenario: 'approvals',
  },
  {
    name: 'a denial or revocation is remembered when its comment is deleted',
    file: 'src/approval/remember.ts',
    code: '    vetoes,\n',
    without: '',
    scenario: 'approvals',
  },
  {
    name: 'only the step that finished a decision reports it',
    file: 'src/approval/answer.ts',
    code: 'isOwn(reporter, caller.job)',
    without: 'reporter !== undefined',
    scenario: 'approvals',
  },
  {
    name: 'writes that raced are merged from the edit history',
    file: 'src/state/history.ts',
    code: '.reduceRight((a, b) => format.merge(a, b))',
    without: '.reduce((newest) => newest)',
    scenario: 'markets',
  },
  {
    name: 'after a 502, a write is looked for before it is sent again',
    file: 'src/actions/store/write.ts',
    code: 'id > last) ? [] : sent.left',
    without: 'false) ? [] : sent.left',
    scenario: 'store',
  },
  {
    name: "a stranger's edit waits for approval again",
    file: 'src/record/moderation.ts',
    code: 'at >= clearedAt && !isWriter(by)',
    without: 'false',
    scenario: 'records',
  },
  {
    name: 'a close stays where it happened, and does not move to the comment that follows it',
    file: 'src/approval/events.ts',
    code: "events.push({ ...base, kind: 'close',",
    without:
      "events.push({ ...base, ...(saidWith[0] && { at: saidWith[0].at, after: saidWith[0].id }), kind: 'close',",
    scenario: { explore: 'sub-issues-apart' },
  },
  {
    name: 'a veto counts unless it surely came too late',
    file: 'src/approval/tally.ts',
    code: 'surelyAfterAll(event, decidingVotes)',
    without: 'decidingVotes.every((vote) => !surelyBefore(event, vote))',
    scenario: { explore: 'ties' },
  },
  {
    name: 'a veto of the next stage is remembered at once',
    file: 'src/approval/phase.ts',
    code: 'verdict ? withVetoOfNextStage(counted, verdict, claim) : counted.state',
    without: 'counted.state',
    scenario: { explore: 'automatic' },
  },
  {
    name: 'an approval is not finished by a run that missed a stored veto',
    file: 'src/approval/format.ts',
    code: "missedSomething && later.outcome === 'approved'",
    without: 'false',
    scenario: { explore: 'plain' },
  },
  {
    name: 'the first run to finish a decision is its reporter',
    file: 'src/approval/format.ts',
    code: 'lead > 0 && !earlier.done && !outdated',
    without: 'lead > 0 && !outdated',
    scenario: { explore: 'plain' },
  },
];
