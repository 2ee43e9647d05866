import { rulesOf } from '../../src/approval/config/rules.js';
import { readApprovals } from '../../src/approval/config/schema.js';
import { newState, type State } from '../../src/approval/state.js';
import { IDS, type Login, person } from './github.js';

/** One thing that a person can do. `issue` is the request unless it is given, and sub-issues are 2 and 3. */
export type Act =
  | {
      readonly does: 'say';
      readonly by: Login;
      readonly text: '/approve' | '/deny' | '/revoke';
      readonly issue?: number;
    }
  /** `text` is sent with "Close with comment". */
  | {
      readonly does: 'close';
      readonly by: Login;
      readonly issue: number;
      readonly as: 'completed' | 'not_planned';
      readonly text?: string;
    }
  /** These three are done to the last comment of a person's that stands, and `delete claim` to Docket's. */
  | { readonly does: 'delete own' | 'delete' | 'edit' | 'delete claim' | 'toggle freeze' };

export interface Setup {
  readonly workflow: object;
  /** Done and handled before the search begins. */
  readonly before?: readonly Act[];
  /** Each can be done once, in any order. */
  readonly acts: readonly Act[];
  /** How many approvals a stage takes. */
  readonly need: number;
  /** The seconds between two acts. Unset, all share one second, and only comment ids and each timeline order them. */
  readonly pause?: number;
  /** Whether runs may stall for longer than a claim lasts. */
  readonly stalls?: true;
  /** Whether GitHub may refuse an external effect. */
  readonly refusals?: true;
}

const say = (by: Login, text: '/approve' | '/deny' | '/revoke', issue?: number): Act => ({
  does: 'say',
  by,
  text,
  issue,
});
const anyOf = (need: number): object => ({
  require: [{ approvers: ['alice', 'bob', 'carol'], min_approvals: need }],
});

const SUB_ISSUES: Setup = {
  workflow: {
    ...anyOf(1),
    approval_mode: 'sub_issues',
    pipeline: { stages: [{ name: 'qa' }, { name: 'prod' }] },
  },
  need: 1,
  acts: [
    say('alice', '/approve'),
    say('bob', '/deny', 2),
    { does: 'close', by: 'alice', issue: 2, as: 'completed' },
    { does: 'close', by: 'carol', issue: 2, as: 'completed', text: 'Rejected: the migration is missing' },
    { does: 'close', by: 'bob', issue: 2, as: 'not_planned' },
  ],
};

export const SETUPS: Readonly<Record<string, Setup>> = {
  plain: {
    workflow: anyOf(2),
    need: 2,
    stalls: true,
    before: [say('carol', '/approve')],
    acts: [
      say('alice', '/approve'),
      say('bob', '/deny'),
      say('carol', '/revoke'),
      { does: 'delete own' },
      { does: 'delete' },
      { does: 'edit' },
      { does: 'delete claim' },
    ],
  },
  guarded: {
    workflow: { ...anyOf(1), freeze_label: 'freeze', on_approved: { dispatch: { workflow: 'deploy.yml' } } },
    need: 1,
    stalls: true,
    refusals: true,
    acts: [
      say('alice', '/approve'),
      say('bob', '/deny'),
      { does: 'toggle freeze' },
      { does: 'toggle freeze' },
    ],
  },
  pipeline: {
    workflow: { ...anyOf(1), pipeline: { stages: [{ name: 'qa' }, { name: 'prod' }] } },
    need: 1,
    acts: [say('alice', '/approve'), say('carol', '/approve'), say('bob', '/deny')],
  },
  automatic: {
    workflow: {
      ...anyOf(1),
      pipeline: { stages: [{ name: 'qa' }, { name: 'prod', auto_approve: true, create_tag: true }] },
    },
    need: 1,
    refusals: true,
    acts: [say('alice', '/approve'), say('bob', '/deny'), { does: 'delete own' }],
  },
  'sub-issues': SUB_ISSUES,
  // Nothing orders a comment in one issue and a close in another.
  ties: {
    ...SUB_ISSUES,
    acts: [say('bob', '/deny'), { does: 'close', by: 'alice', issue: 2, as: 'completed' }],
  },
  'sub-issues-apart': { ...SUB_ISSUES, pause: 3 },
};

export function firstState(name: string, { workflow }: Setup): State {
  const quiet = { ...workflow, comment_settings: { react_to_comments: false, show_quick_actions: false } };
  const config = readApprovals({
    path: name,
    text: JSON.stringify({ version: 1, workflows: { [name]: quiet } }),
  });
  const rules = rulesOf(config, name, config.workflows[name] ?? {}, 'acme');
  const state = newState({
    ...rules,
    pipeline: rules.pipeline && { ...rules.pipeline, chart: false },
    ...{
      sha: 'c0ffee',
      branch: 'main',
      version: '1.0.0',
      vars: {},
      fingerprint: '',
      repoUrl: '',
      deployment: {},
    },
    ...{ ids: IDS, requester: person('rita'), source: 'default-branch' },
    job: { id: 'request', step: 'docket', attempt: 1, process: 'request' },
  });
  const subIssues = rules.stages.flatMap(({ subIssue }, stage) => (subIssue ? [[stage, stage + 2]] : []));
  return { ...state, subIssues: Object.fromEntries(subIssues) as State['subIssues'] };
}
