import type { Part } from './part.js';

export const approvals = {
  title: 'Approvals',
  actions: {
    request: 'Opens an approval request. With `wait: true` it also waits for the decision.',
    'process-comment': "Works through a request's thread, and reports the decision if this run makes it.",
    check: 'Says where a request stands, or waits for it.',
    'close-issue':
      'Handles the closing or reopening of a request, and the closing of a pull request that made one.',
  },
  inputs: {
    workflow: {
      description:
        'A workflow of the policy file. Unset, `request` picks by `trigger`, or takes the only one. Like `environment`, `key` and `vars`, it keeps any other step to the requests that match.',
    },
    version: { description: 'The version to approve and to tag.' },
    environment: { description: 'The environment that the request is for.' },
    sha: { description: "The commit to approve. Unset, the run's commit; on a pull request, its head." },
    title: { description: "The issue's title, in place of the policy file's." },
    body: { description: 'Markdown to show in the issue, such as a plan.' },
    body_file: { description: 'A file in the workspace to show in the issue, in place of `body`.' },
    labels: { description: 'More labels for the issue, separated by commas or lines.' },
    vars: { description: 'A YAML or JSON map, for `.Vars` in templates and for `trigger`.' },
    key: {
      description:
        'Names a request among others of its workflow and environment. In a reusable workflow, give each call its own, or a re-run asks again.',
    },
    requester: {
      description: "The person behind a bot's run. They may not approve, and it changes nothing else.",
    },
    approvers: {
      description:
        'Logins and teams who may approve, separated by commas or lines. No policy file is then read.',
    },
    min_approvals: { description: 'How many of `approvers` must approve. All of them if unset.' },
    wait: { description: 'If true, wait for the decision.' },
    timeout: {
      description: 'How long to wait, such as `1h30m`. Unset, `defaults.timeout`, which is 72h by default.',
    },
    poll_interval: { description: 'How often to look while waiting. 10s if unset.' },
    fail_unless_approved: {
      description:
        'If true, any result but `approved` fails the step. On by default only for `request` with `wait`.',
    },
    issue_action: { description: "For `close-issue`: `closed` or `reopened`. The event's if unset." },
  },
  outputs: {
    state:
      'Where the request stands: `pending`, `approved`, `denied`, `cancelled`, `expired` or `superseded`. Deploy on `status`, not on this.',
    approvers: 'Who approved, separated by commas.',
    denier: 'Who denied.',
    satisfied_group: 'The policy that was met. Inline approvers are `custom`.',
    tag: 'The tag of the approved commit.',
    tag_deleted: 'The tag that `on_closed` deleted.',
    workflow: "The request's workflow.",
    version: "The request's version, or the one that Docket chose for its tag.",
    environment: "The request's environment.",
    sha: 'The commit that was requested.',
    requester: 'Who made the request.',
    vars: "The request's `vars`, as JSON.",
    decisions: 'A JSON array of what this run decided, with people, times and notes.',
  },
  statuses: {
    pending: 'The request is not decided.',
    approved: 'The request is approved. Only `check`, the run that decided, and its re-runs say so.',
    denied: 'An approver denied the request.',
    cancelled: 'The request was withdrawn.',
    timeout: 'The wait ended without a decision.',
    tag_deleted: '`on_closed` deleted the tag.',
  },
  reasons: {
    requested: 'The issue was opened.',
    awaiting_votes: 'The policy is not met yet.',
    awaiting_revote: "Someone's comment was deleted or changed, so the request waits for their new vote.",
    vote_counted: 'The comment is a vote, and more are needed.',
    vote_revoked: 'The comment withdrew an approval.',
    not_eligible: 'The commenter is not an approver.',
    self_approval:
      'The requester may not approve, nor someone who re-ran the request or for whom a bot made it.',
    edited_comment: 'An edited comment is not a vote.',
    unclear_vote: 'The comment is nearly a vote.',
    cannot_cancel: 'Only the requester or an approver may cancel.',
    policy_met: 'The votes meet the policy.',
    denied_by_approver: 'An approver denied.',
    cancelled_by_comment: 'Someone said `/cancel`.',
    cancelled_by_close: 'Someone entitled to closed the pending request.',
    pull_request_closed: 'The pull request that made the request was closed without being merged.',
    job_cancelled: 'The waiting job was cancelled.',
    duplicate_request: 'Another issue holds the same request.',
    timed_out: '`timeout` passed.',
    token_expiring: "The wait ended because the job's token is about to.",
    not_a_request: 'The issue is not an approval request.',
    already_decided: 'The request was decided earlier.',
    reported_elsewhere: 'Another run reports the decision.',
    not_carried_out:
      'The request has its votes, but no run has finished recording it and making its effects.',
    close_undone: 'The issue was reopened, because that person may not close it.',
    closed_after_decision: '`on_closed` ran.',
    unmeetable_policy: 'No set of votes could meet the policy.',
    invalid_version: 'The version is missing or does not fit `semver`.',
    unknown_commit: 'The repository has no such commit.',
    tag_conflict: 'The tag exists on another commit.',
  },
} as const satisfies Part;
