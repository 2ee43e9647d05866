import type { Name } from './simulate.js';

export interface Safeguard {
  readonly name: string;
  readonly file: string;
  /** It occurs once in the file. */
  readonly code: string;
  readonly without: string;
  readonly scenario: Name;
}

export const SAFEGUARDS: readonly Safeguard[] = [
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
    name: 'only the job that holds a decision reports it',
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
    file: 'src/github/client.ts',
    code: 'if (found !== undefined) return found;',
    without: '',
    scenario: 'store',
  },
  {
    name: "a stranger's edit waits for approval again",
    file: 'src/record/moderation.ts',
    code: 'at >= clearedAt && !isWriter(by)',
    without: 'false',
    scenario: 'records',
  },
];
