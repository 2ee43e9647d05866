import type { Part } from './part.js';

export const shared = {
  title: 'Every action',
  actions: {},
  inputs: {
    action: { description: 'What to do.' },
    token: { description: 'The token for this repository.', default: '${{ github.token }}', secret: true },
    issue_number: { description: "The issue to work on. The event's if unset." },
    config_path: {
      description:
        'The config file, read from the default branch. The workspace serves only when that branch has no such file. Unset, it is `.github/approvals.yml`, `markets.yml`, `records.yml` or `store.yml`, by action.',
    },
    config_repo: {
      description:
        'A repository (`owner/name`) of shared config. Docket looks there first for `<repo>_approvals.yml`, then `approvals.yml`, and likewise for the other files.',
    },
    signing_key: {
      description:
        'Signs state with HMAC-SHA256. The first line signs and every line verifies, so keys can rotate.',
      secret: true,
    },
    trusted_authors: {
      description:
        "Logins whose state Docket trusts, besides `github-actions[bot]` and the token's own account, separated by commas or lines. An App is `name[bot]`.",
    },
    app_id: {
      description: 'A GitHub App whose token Docket mints to read teams and to reach other repositories.',
    },
    app_private_key: { description: 'The private key of that App, as PEM.', secret: true },
    dry_run: { description: 'If true, print what would be written and write nothing.' },
    matrix: {
      description: 'Tells the legs of a matrix job apart. Leave it unset.',
      default: '${{ toJSON(matrix) }}',
    },
    job: {
      description: "Tells a reusable workflow's job from any other. Leave it unset.",
      default: '${{ toJSON(job) }}',
    },
  },
  outputs: {
    status: 'What this run has to say.',
    reason: 'Why, as a stable code.',
    issue_number: 'The issue that the run worked on.',
    issue_url: "That issue's address.",
  },
  statuses: {
    skipped: "The event was none of this action's business, or this run has nothing to report.",
    error: 'The step failed, and `reason` says how.',
  },
  reasons: {
    other_event: 'The action has nothing to do on this event.',
    dry_run: 'Nothing was written, because of `dry_run`.',
    invalid_input: 'An input is missing or malformed.',
    invalid_config: 'A config file is wrong. The message gives each line.',
    invalid_template: 'A template is wrong. The message gives the line.',
    missing_config: 'A file that Docket needs does not exist.',
    missing_permission: 'The token lacks a permission, which the message names.',
    bad_credentials: 'GitHub refused the token or the App key.',
    issues_disabled: 'Issues are turned off in the repository.',
    issue_not_found: 'No issue has that number.',
    issue_locked: 'The issue is locked or full, so Docket cannot comment.',
    team_unreadable: 'A team does not exist, or the token cannot see it.',
    rate_limited: "GitHub's rate limit did not lift in time.",
    github_unavailable: 'GitHub kept failing, or could not be reached.',
    github_refused: 'GitHub refused a request for a cause that the message quotes.',
    state_unverified:
      "The issue's state is erased, damaged, wrongly signed or written by an App that is not trusted.",
    state_too_new: 'A later release of Docket wrote the state.',
    limit_exceeded: 'A documented limit was passed.',
    internal_error: 'A fault in Docket.',
  },
} as const satisfies Part;
