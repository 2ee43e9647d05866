import { FIRST_TEXT } from './acts.js';
import { unless } from './github.js';
import { broke, held, isHeld, unsettled } from './results.js';

/**
 * One look at GitHub for each switch of the sandbox, under the same name. They run with a token that may not read pull
 * requests. `start` holds the outputs of the first job.
 */

export const PUSH_BRANCH = 'docket-smoke-push';

/** GitHub's documented dummy for trying push protection. In one piece it would block a push of this file. */
const DUMMY_SECRET = ['secret', 'scanning', 'ab85fc6f8d7638cf1c11da812da308d43', 'abcde'].join('_');
const PUBLIC = 'This repository is public. Run the test in a private one.';
const READ_BACKS = 5;

const isPrivate = async (github) => (await github.rest('GET', '')).private;

const isRefusalOf = (field, error) => error.type === 'FORBIDDEN' && error.path?.includes(field);

/** Nothing, if the token is refused that field. */
const unlessRefused = (field, request) =>
  request.catch((error) => {
    if (!isRefusalOf(field, error)) throw error;
  });

const lastEvent = async (github, number, type, fields) =>
  (await github.issue(number, `timelineItems(last: 1, itemTypes: [${type}]) { nodes { ${fields} } }`))
    .timelineItems.nodes;

async function revisions({ github, start }) {
  if (!(await isPrivate(github))) return unsettled(PUBLIC);
  const read = github.issue(start.issue, 'userContentEdits(last: 1) { nodes { diff } }');
  const first = (await unlessRefused('userContentEdits', read))?.userContentEdits?.nodes[0];
  return first?.diff === FIRST_TEXT ? held() : broke("The first revision's text did not come.");
}

async function deletedAuthor({ github, start }) {
  if (!start.deleted_author) return unsettled("It takes a person's comment. Set the secret SMOKE_TOKEN.");
  const fields = '... on CommentDeletedEvent { deletedCommentAuthor { login } }';
  const read = lastEvent(github, start.issue, 'COMMENT_DELETED_EVENT', fields);
  const events = await unlessRefused('deletedCommentAuthor', read);
  if (events?.length === 0) return broke('The deletion left no event at all, so Docket cannot notice one.');
  return events?.[0].deletedCommentAuthor?.login === start.deleted_author ? held() : broke('No author came.');
}

async function ownReactions({ github, start }) {
  const fields = 'comments(first: 1) { nodes { reactionGroups { viewerHasReacted } } }';
  const [{ reactionGroups }] = (await github.issue(start.issue, fields)).comments.nodes;
  return reactionGroups.some((group) => group.viewerHasReacted) ? held() : broke('It is false.');
}

async function closer({ github, start }) {
  if (!(await isPrivate(github))) return unsettled(PUBLIC);
  if (!start.closed_by_pull)
    return unsettled('Merge a pull request that closes an issue, and run this again.');
  const fields = '... on ClosedEvent { closer { __typename } }';
  const events = await unlessRefused(
    'closer',
    lastEvent(github, start.closed_by_pull, 'CLOSED_EVENT', fields),
  );
  if (!events) return held('It is an error.');
  return events[0].closer ? held('It is shown.') : broke(`It is null on #${start.closed_by_pull}.`);
}

/** Reads the oldest hundred issues ten at a time, then as one page. */
async function largePage({ github }) {
  const page = async (paging) =>
    (
      await github.repository(`issues(${paging}) { pageInfo { hasNextPage endCursor }
        nodes { number timelineItems(first: 100) { nodes { __typename } } } }`)
    ).issues;
  const counts = new Map();
  for (let paging = 'first: 10'; paging && counts.size < 100;) {
    const { nodes, pageInfo } = await page(paging);
    for (const { number, timelineItems } of nodes) counts.set(number, timelineItems.nodes.length);
    paging = pageInfo.hasNextPage && `first: 10, after: "${pageInfo.endCursor}"`;
  }
  if (counts.size < 50) return unsettled(`It takes 50 issues, and this repository has ${counts.size}.`);
  const { nodes } = await page('first: 100');
  const short = nodes.filter(({ number, timelineItems }) => timelineItems.nodes.length < counts.get(number));
  return short.length > 0
    ? broke(`${short.length} of ${nodes.length} issues lacked events.`)
    : held(`In one page of ${nodes.length}.`);
}

async function readBack({ github, start }) {
  const { node_id: id } = await github.rest('GET', `issues/${start.issue}`);
  const mutation = `mutation($id: ID!) { addComment(input: { subjectId: $id, body: "This one reads the thread back." }) {
    subject { ... on Issue { timelineItems(last: 10, itemTypes: [ISSUE_COMMENT]) { nodes { ... on IssueComment { id } } } } } } }`;
  for (let tries = 1; tries <= READ_BACKS; tries++) {
    const earlier = await github.comment(start.issue, 'This comment must be in the next answer.');
    const { nodes } = (await github.graphql(mutation, { id })).addComment.subject.timelineItems;
    if (!nodes.some((node) => node.id === earlier.node_id)) return broke(`Try ${tries} lacked a comment.`);
  }
  return held(`In ${READ_BACKS} tries.`);
}

async function pushProtection({ github, env }) {
  const isBlocked = (request) =>
    request.then(
      () => false,
      (error) =>
        /secret detected|cannot contain secrets/i.test(error.message) ? true : Promise.reject(error),
    );
  if (!(await isBlocked(github.rest('POST', 'git/blobs', { content: DUMMY_SECRET }))))
    return unsettled('Push protection is off in this repository.');
  await github.rest('POST', 'git/refs', { ref: `refs/heads/${PUSH_BRANCH}`, sha: env.GITHUB_SHA });
  const input = {
    branch: { repositoryNameWithOwner: env.GITHUB_REPOSITORY, branchName: PUSH_BRANCH },
    expectedHeadOid: env.GITHUB_SHA,
    message: { headline: 'Try push protection with a dummy' },
    fileChanges: { additions: [{ path: 'dummy.txt', contents: btoa(DUMMY_SECRET) }] },
  };
  const mutation =
    'mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }';
  return (await isBlocked(github.graphql(mutation, { input }))) ? broke('The commit was refused.') : held();
}

/** A server refuses a whole query for one field that it lacks, so the stories show whether it has them all. */
async function server({ github, env, start, stories }) {
  const { installed_version: version } = await github.rest('GET', '/meta');
  if (!version) return unsettled('This is not Enterprise Server.');
  const { id } = await github.open('A sub-issue');
  const linked = await unless(
    github.rest('POST', `issues/${start.issue}/sub_issues`, { sub_issue_id: id }),
    404,
  );
  const lacks = [
    !linked && 'the REST route for sub-issues',
    !JSON.parse(env.JOB).workflow_ref && '`job.workflow_ref`',
    stories.some(({ detail }) => detail.includes('github_refused')) &&
      'perhaps a field: see the logs of the steps that were refused',
  ].filter(Boolean);
  if (lacks.length > 0) return broke(`${version} lacks ${lacks.join(', and ')}.`);
  return stories.every(isHeld) ? held(version) : unsettled(`Not every story held on ${version}.`);
}

export const UNKNOWNS = {
  hidesRevisions: ["The workflow's token gets a revision's `diff` in a private repository", revisions],
  hidesDeletedAuthor: ["The workflow's token gets `deletedCommentAuthor`", deletedAuthor],
  hidesOwnReactions: ["`viewerHasReacted` is true for the workflow's own reaction", ownReactions],
  hidesCloser: ['A `closer` that the token may not read is not null', closer],
  dropsEvents: ['A page of 50 or more issues has all their events', largePage],
  lagsReadBack: ['A thread that is read back with a write has every earlier comment', readBack],
  scansCommits: ['Push protection leaves `createCommitOnBranch` alone', pushProtection],
  oldestServer: ['Enterprise Server has all that Docket asks for', server],
};
