import type { Part } from './part.js';

export const guards = {
  title: 'Guards and hand-off',
  actions: {
    sweep: 'Moves every open request along: timers, windows, expiry, reminders and dropped votes.',
  },
  inputs: {
    notify_url: {
      description:
        'A webhook of Slack, Teams, Discord, Google Chat or another chat, which is told of requests, reminders, escalations, decisions and deploys.',
      secret: true,
    },
  },
  outputs: {},
  statuses: {
    expired: '`expires_after` passed.',
    superseded: 'A newer request took its place.',
    swept: '`sweep` went through the open requests. What it decided is in `decisions`.',
  },
  reasons: {
    requester_not_allowed: 'The requester is not among `requesters`.',
    branch_not_allowed: 'The commit is not from one of `branches`.',
    wrote_commits: "The voter wrote some of the release's commits, and `exclude_authors` is on.",
    unconfirmed: 'The approval lacks the `confirm` phrase.',
    cannot_override: 'The commenter is not among `override`.',
    override_needs_reason: '`/override` came without a reason.',
    request_expired: '`expires_after` passed.',
    superseded_by_request: 'A newer request took its place.',
    request_mismatch:
      'The request is not the one that the inputs name, so it is left to the step that names it.',
    no_matching_request: 'No request is for the `sha` given, and the rest.',
    promotion_refused: 'A file or a key that `promote` names is missing, or cannot be set.',
    decided_some: 'The sweep decided at least one request or stage.',
    decided_none: 'The sweep decided nothing.',
  },
} as const satisfies Part;
