# Generated from src/contract/ by `npm run generate`.
name: Docket IssueOps
description: Approval gates, forecasts and records in GitHub issues. One action, no server.
author: The Docket authors
branding:
  icon: check-square
  color: green
inputs:
  action:
    description: What to do. One of `request`, `process-comment`, `check`, `close-issue`, `report`,
      `process-sub-issue-close`, `sweep`, `trade`, `sync-record`, `parse-form`, `command`, `store`.
    required: true
  token:
    description: The token for this repository.
    default: ${{ github.token }}
  issue_number:
    description: The issue to work on. The event's if unset.
  config_path:
    description:
      The config file, read from the default branch. The workspace serves only when that branch has no
      such file. Unset, it is `.github/approvals.yml`, `markets.yml`, `records.yml` or `store.yml`, by action.
  config_repo:
    description: A repository (`owner/name`) of shared config. Docket looks there first for
      `<repo>_approvals.yml`, then `approvals.yml`, and likewise for the other files.
  signing_key:
    description: Signs state with HMAC-SHA256. The first line signs and every line verifies, so keys can rotate.
  trusted_authors:
    description: Logins whose state Docket trusts, besides `github-actions[bot]` and the token's own account,
      separated by commas or lines. An App is `name[bot]`.
  app_id:
    description: A GitHub App whose token Docket mints to read teams and to reach other repositories.
  app_private_key:
    description: The private key of that App, as PEM.
  dry_run:
    description: If true, print what would be written and write nothing.
  matrix:
    description: Tells the legs of a matrix job apart. Leave it unset.
    default: ${{ toJSON(matrix) }}
  job:
    description: Tells a reusable workflow's job from any other. Leave it unset.
    default: ${{ toJSON(job) }}
  workflow:
    description:
      A workflow of the policy file. Unset, `request` picks by `trigger`, or takes the only one. Like
      `environment`, `key` and `vars`, it keeps any other step to the requests that match.
  version:
    description: The version to approve and to tag.
  environment:
    description: The environment that the request is for.
  sha:
    description: The commit to approve. Unset, the run's commit; on a pull request, its head.
  title:
    description: The issue's title, in place of the policy file's.
  body:
    description: Markdown to show in the issue, such as a plan.
  body_file:
    description: A file in the workspace to show in the issue, in place of `body`.
  labels:
    description: More labels for the issue, separated by commas or lines.
  vars:
    description: A YAML or JSON map, for `.Vars` in templates and for `trigger`.
  key:
    description:
      Names a request among others of its workflow and environment. In a reusable workflow, give each
      call its own, or a re-run asks again.
  requester:
    description: The person behind a bot's run. They may not approve, and it changes nothing else.
  approvers:
    description: Logins and teams who may approve, separated by commas or lines. No policy file is then read.
  min_approvals:
    description: How many of `approvers` must approve. All of them if unset.
  wait:
    description: If true, wait for the decision.
  timeout:
    description: How long to wait, such as `1h30m`. Unset, `defaults.timeout`, which is 72h by default.
  poll_interval:
    description: How often to look while waiting. 10s if unset.
  fail_unless_approved:
    description: If true, any result but `approved` fails the step. On by default only for `request` with `wait`.
  issue_action:
    description: "For `close-issue`: `closed` or `reopened`. The event's if unset."
  stage:
    description: The pipeline's stage that `check` asks about, or that `report` speaks of.
  outcome:
    description: 'How the deploy went, as `job.status`: `success`, `failure` or `cancelled`.'
  previous_tag:
    description: Where the release starts. Unset, the highest version of the same series below this one.
  create_deployment:
    description:
      '`true` makes the GitHub deployment at request time, and `false` makes none. Unset, one is made
      on approval if an environment is named.'
  deployment_environment:
    description: The deployment's environment, in place of `environment`.
  deployment_environment_url:
    description: The address of the deployed environment.
  track_pending_run:
    description: If true, the request remembers that its run waits on a native environment.
  approve_environment_deployment:
    description: If true, the decision releases or rejects that run. On by default when
      `environment_approval_token` is given.
  environment_approval_token:
    description: The personal token of one of that environment's required reviewers.
  jira_base_url:
    description: 'The address of Jira: its site, or for Jira Cloud its gateway. Alone, it turns issue keys into links.'
  jira_user_email:
    description: The account of `jira_api_token` on Jira Cloud. Unset for Data Center.
  jira_api_token:
    description: An API token for Jira Cloud, or a personal access token for Data Center.
  jira_projects:
    description: The only project keys to look for, separated by commas or lines.
  jira_update_fix_version:
    description: If false, an approval sets no Fix Version.
  include_jira_issues:
    description: If false, the issue does not list the release's Jira issues.
  event_action:
    description: Another name for `issue_action`.
  closed_by:
    description: 'Accepted and not read: who closed an issue comes from GitHub.'
  notify_url:
    description: A webhook of Slack, Teams, Discord, Google Chat or another chat, which is told of requests,
      reminders, escalations, decisions and deploys.
  submission_key:
    description: Verifies the HMAC-SHA256 of a signed submission. Every line verifies, so keys can rotate.
  issue_body:
    description: The text to parse. Unset, the issue's body.
  form:
    description: An issue form, as a file name in `.github/ISSUE_TEMPLATE/` or a path. Unset, the one that the
      body was written from.
  validate:
    description: If true, check the answers against the form and `.github/validator/config.yml`.
  add_comment:
    description: If true, validate and keep one comment on the issue that gives the result.
  add_labels:
    description: If true, keep labels in step with the answers.
  label_fields:
    description:
      The dropdowns whose options become labels when there is no `.github/advanced-issue-labeler.yml`,
      separated by commas or lines.
  github-token:
    description: The token that validator scripts read. Unset, `token`.
  api_url:
    description: The API address that validator scripts read. Unset, the run's.
  command:
    description: The names to answer to, separated by commas or lines.
  allowed_contexts:
    description: 'Where the command may be given: any of `issue`, `pull_request` and `discussion`. All if unset.'
  permission:
    description:
      'The least role that may give the command: `read`, `triage`, `write`, `maintain` or `admin`, or
      `none` for anyone. `write` if unset.'
  operation:
    description: 'For `store`: `create`, `get`, `update`, `replace`, `process`, `delete`, `list`, `history`,
      `alias`, `deduplicate` or `snapshot`.'
  object_id:
    description: The object's id. Letter case is ignored.
  data:
    description: JSON for `create`, `update` and `replace`. For `alias`, the id to point at.
  path:
    description: The file that `snapshot` writes. `list` and `history` write there in place of `data`.
outputs:
  status:
    description: What this run has to say.
  reason:
    description: Why, as a stable code.
  issue_number:
    description: The issue that the run worked on.
  issue_url:
    description: That issue's address.
  state:
    description: 'Where the request stands: `pending`, `approved`, `denied`, `cancelled`, `expired` or
      `superseded`. Deploy on `status`, not on this.'
  approvers:
    description: Who approved, separated by commas.
  denier:
    description: Who denied.
  satisfied_group:
    description: The policy that was met. Inline approvers are `custom`.
  tag:
    description: The tag of the approved commit.
  tag_deleted:
    description: The tag that `on_closed` deleted.
  workflow:
    description: The request's workflow.
  version:
    description: "The request's version, or the one that Docket chose for its tag. The object's version as
      gh-store counts it: its comments, plus one."
  environment:
    description: The request's environment.
  sha:
    description:
      The commit that was requested. For `command`, the pull request's head, if the commenter can be
      shown to have meant it.
  requester:
    description: Who made the request.
  vars:
    description: The request's `vars`, as JSON.
  decisions:
    description: A JSON array of what this run decided, with people, times and notes.
  stage_name:
    description: The latest approved stage that this run reports or was asked about.
  next_stage:
    description: The stage after it.
  pipeline_complete:
    description: Whether that stage is the last.
  parent_issue_number:
    description: The request's issue, when the event was on one of its sub-issues.
  message:
    description: What happened, in a sentence.
  commits_count:
    description: How many commits the release holds.
  release_notes:
    description: The release's pull requests, commits and Jira issues, as Markdown.
  jira_issues:
    description: The release's Jira keys, separated by commas.
  jira_issues_json:
    description: 'A JSON array of those issues: `key`, `url`, `summary`, `type` and `status`.'
  deployment_id:
    description: The GitHub deployment's id.
  deployment_url:
    description: The page that lists it.
  rollback_sha:
    description: 'After a failure: the commit of the last successful deployment to that environment.'
  rollback_version:
    description: That deployment's version.
  pending_run_id:
    description: The run that `track_pending_run` remembered.
  environment_deployment_approved:
    description: Whether this decision released that run.
  market_issue:
    description: The market that the comment was about, or else the last that the run changed.
  price_yes:
    description: That market's price of YES, from 0 to 1. For a resolved market, its last price.
  cost:
    description: The credits that the order in the comment cost. Negative for a sale.
  shares:
    description: The shares that the order bought or sold.
  balance:
    description: The commenter's credits, after their order.
  markets_json:
    description: The open markets as JSON, least likely first. Each has `market_issue`, `url`, `target_type`,
      `target`, `deadline`, `price_yes`, `volume` and `holders`.
  commit_sha:
    description: The commit that `sync-record` made.
  written:
    description: How many record files the run added or changed.
  removed:
    description: How many record files the run deleted.
  held:
    description: How many of the issues that the run read wait for approval.
  invalid:
    description: How many of the issues that the run read fail their form or schema.
  receipt:
    description: For a submission, its receipt as JSON.
  json:
    description: The answers as JSON, in the form's order. Each is also an output of its own, `parsed_<key>`.
  form:
    description: The form's file name. Empty if the body was read by its headings alone.
  result:
    description: 'Of validation: `success` or `failure`.'
  errors:
    description: What validation found, as a JSON array of text. Empty on success.
  labels:
    description: The labels that the issue has for its answers, as a JSON array.
  continue:
    description: '`true` if the comment is the command and may be carried out, else `false`.'
  command:
    description: The command's name, as the input spells it.
  params:
    description: The command's `key=value` pairs, as a JSON object.
  args:
    description: The command's other words, as a JSON array.
  number:
    description: The issue, pull request or discussion that the comment is on.
  context:
    description: '`issue`, `pull_request` or `discussion`.'
  comment_id:
    description: The comment's id.
  actor:
    description: Who wrote the comment.
  data:
    description: "JSON: the object's value, or what `list`, `history`, `deduplicate` or a whole `process` found."
runs:
  using: node24
  main: dist/index.js
