/**
 * Where the sandbox keeps its answer against emulate's, and why. Each reads "the sandbox's, not emulate's".
 * "The API description" is GitHub's OpenAPI file, from which its REST reference is made.
 */
export const DIFFERENCES: { why: string; calls: Record<string, string> }[] = [
  {
    why: 'The API description gives `permission` as admin, write, read or none, with triage shown as read, and the user with `permissions`.',
    calls: {
      'role of a writer':
        'permission: "write", not "push"; user.permissions: {"pull":true,"triage":true,"push":true,"maintain":false,"adm, not undefined',
      'role of a triager':
        'permission: "read", not "triage"; user.permissions: {"pull":true,"triage":true,"push":false,"maintain":false,"ad, not undefined',
      'role of a stranger': '200, not 404',
    },
  },
  {
    why: 'emulate takes any token for its first user. GitHub answers a wrong one with 401.',
    calls: { 'wrong token': '401, not 200' },
  },
  {
    why: 'The API description says that `state_reason` is ignored unless `state` changes.',
    calls: { 'reason alone': 'state_reason: "reopened", not "not_planned"' },
  },
  {
    why: "The API description lists a repository's comments here. emulate finds no such issue.",
    calls: { 'all comments': '200, not 404', 'comments since': '200, not 404' },
  },
  {
    why: 'The API description counts every pull request as an issue, marked by `pull_request`.',
    calls: { 'pull as issue': '200, not 404', 'issues with pulls': 'body: 2 items, not 1' },
  },
  {
    why: 'The API description has no 404 for these two. github/rest-api-description#3358 reports the 422.',
    calls: { 'delete tag again': '422, not 404', 'move missing ref': '422, not 404' },
  },
  {
    why: 'GitHub has no conditional write. The 400 is from reports, and Docket sends no If-Match.',
    calls: { 'conditional write': '400, not 200' },
  },
  {
    why: "git-check-ref-format forbids two dots in a ref's name.",
    calls: { 'bad ref name': '422, not 201' },
  },
  {
    why: 'The docs say only "validation failed". Users report these refusals, and emulate does not check.',
    calls: {
      'pull again': '422, not 201',
      'pull of no branch': '422, not 201',
      'pull with no commits': '422, not 201',
      'stranger as assignee': '422, not 201',
      'long title': '422, not 201',
      'long comment': '422, not 201',
      'long label': '422, not 201',
      'label in other case': '422, not 201',
      'milestone again': '422, not 201',
    },
  },
  {
    why: "Not settled for this route. The API description says that an owner's name is not case sensitive.",
    calls: { 'user in other case': '200, not 404' },
  },
];
