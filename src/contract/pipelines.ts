import type { Part } from './part.js';

export const pipelines = {
  title: 'Pipelines, releases and deployments',
  actions: {
    report: 'Tells a request and its deployment how the real deploy went.',
    'process-sub-issue-close': 'Another name for `close-issue`.',
  },
  inputs: {
    stage: { description: "The pipeline's stage that `check` asks about, or that `report` speaks of." },
    outcome: { description: 'How the deploy went, as `job.status`: `success`, `failure` or `cancelled`.' },
    previous_tag: {
      description: 'Where the release starts. Unset, the highest version of the same series below this one.',
    },
    create_deployment: {
      description:
        '`true` makes the GitHub deployment at request time, and `false` makes none. Unset, one is made on approval if an environment is named.',
    },
    deployment_environment: { description: "The deployment's environment, in place of `environment`." },
    deployment_environment_url: { description: 'The address of the deployed environment.' },
    track_pending_run: {
      description: 'If true, the request remembers that its run waits on a native environment.',
    },
    approve_environment_deployment: {
      description:
        'If true, the decision releases or rejects that run. On by default when `environment_approval_token` is given.',
    },
    environment_approval_token: {
      description: "The personal token of one of that environment's required reviewers.",
      secret: true,
    },
    jira_base_url: {
      description:
        'The address of Jira: its site, or for Jira Cloud its gateway. Alone, it turns issue keys into links.',
    },
    jira_user_email: { description: 'The account of `jira_api_token` on Jira Cloud. Unset for Data Center.' },
    jira_api_token: {
      description: 'An API token for Jira Cloud, or a personal access token for Data Center.',
      secret: true,
    },
    jira_projects: { description: 'The only project keys to look for, separated by commas or lines.' },
    jira_update_fix_version: { description: 'If false, an approval sets no Fix Version.' },
    include_jira_issues: { description: "If false, the issue does not list the release's Jira issues." },
    event_action: { description: 'Another name for `issue_action`.' },
    closed_by: { description: 'Accepted and not read: who closed an issue comes from GitHub.' },
  },
  outputs: {
    stage_name: 'The latest approved stage that this run reports or was asked about.',
    next_stage: 'The stage after it.',
    pipeline_complete: 'Whether that stage is the last.',
    parent_issue_number: "The request's issue, when the event was on one of its sub-issues.",
    message: 'What happened, in a sentence.',
    commits_count: 'How many commits the release holds.',
    release_notes: "The release's pull requests, commits and Jira issues, as Markdown.",
    jira_issues: "The release's Jira keys, separated by commas.",
    jira_issues_json: 'A JSON array of those issues: `key`, `url`, `summary`, `type` and `status`.',
    deployment_id: "The GitHub deployment's id.",
    deployment_url: 'The page that lists it.',
    rollback_sha: 'After a failure: the commit of the last successful deployment to that environment.',
    rollback_version: "That deployment's version.",
    pending_run_id: 'The run that `track_pending_run` remembered.',
    environment_deployment_approved: 'Whether this decision released that run.',
  },
  statuses: { reported: '`report` recorded the outcome.' },
  reasons: {
    stage_approved: 'A stage is approved, and more follow.',
    auto_approved: 'The stage needs no votes.',
    wrong_stage: 'The vote names a stage that is not the open one.',
    unclear_stage: "The vote nearly names a stage's name.",
    out_of_turn: 'The vote came before its stage opened.',
    comment_required: 'This stage takes a comment, not a close alone.',
    unclear_close: 'A close is no vote, because of the comment that came with it.',
    takes_no_votes: 'The open stage is automatic. It can be denied, but not approved or revoked.',
    placeholder: "The next release's issue has no commit yet.",
    not_approved: '`report` was told of a request or stage that is not approved.',
    deploy_succeeded: 'The deploy succeeded.',
    deploy_failed: 'The deploy failed or was cancelled.',
  },
} as const satisfies Part;
