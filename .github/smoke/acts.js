import { setTimeout } from 'node:timers/promises';

/** What the workflow does between Docket's steps. `ISSUE` is the issue to act on. */

export const LEDGER_LABEL = 'forecast-ledger';
export const FIRST_TEXT = 'The smoke test opened this issue, and closes it again.';
const DAY = 24 * 60 * 60 * 1000;

/** Notes how the repository stands, and leaves the traces that the last job looks for. */
async function start({ github, person, output }) {
  const labels = (await github.list('labels')).map(({ name }) => name);
  const { private: isPrivate } = await github.rest('GET', '');
  const { number } = await github.open('Unknowns', { body: FIRST_TEXT });
  // These two come first, so that the clean-up has them even if the rest fails.
  output('issue', number);
  output('labels', labels);

  await github.rest('PATCH', `issues/${number}`, { body: `${FIRST_TEXT}\n\nIt has been edited.` });
  const { id } = await github.comment(number, 'This comment gets a reaction.');
  await github.rest('POST', `issues/comments/${id}/reactions`, { content: 'eyes' });
  if (person) {
    const comment = await person.comment(number, 'The workflow deletes this comment.');
    await github.rest('DELETE', `issues/comments/${comment.id}`);
    output('deleted_author', comment.user.login);
  }
  output('closed_by_pull', await closedByPull(github));
  output('skipped', {
    narrow: isPrivate && !person && 'In a private repository, its checkout takes the secret SMOKE_TOKEN.',
    markets: labels.includes(LEDGER_LABEL)
      ? 'This repository has a ledger of its own.'
      : !person && 'Only a person can trade. Set the secret SMOKE_TOKEN.',
    records: labels.some((name) => /^record:/i.test(name)) && 'This repository has records of its own.',
  });
}

/** An issue that a pull request closed, if there is a recent one. The test itself merges nothing. */
async function closedByPull(github) {
  const { issues } = await github.repository(`issues(last: 40, states: CLOSED) { nodes { number
    timelineItems(last: 1, itemTypes: [CLOSED_EVENT]) { nodes { ... on ClosedEvent { closer { __typename } } } } } }`);
  const byPull = ({ timelineItems }) => timelineItems.nodes[0]?.closer?.__typename === 'PullRequest';
  return issues.nodes.findLast(byPull)?.number ?? '';
}

const vote = ({ github, env }) => github.comment(env.ISSUE, '/approve from the smoke test');

async function editAndVote(context) {
  const { github, env } = context;
  const { body } = await github.rest('GET', `issues/${env.ISSUE}`);
  await github.rest('PATCH', `issues/${env.ISSUE}`, { body: `- [x] Ticked\n\n${body}` });
  await vote(context);
}

/** No event tells `trade` of the comment, so this waits until the repository's list has it. */
async function command({ github, person }, number, text) {
  const { id, created_at: since } = await person.comment(number, text);
  for (let tries = 0; tries < 60; tries++) {
    const listed = await github.rest('GET', `issues/comments?per_page=100&since=${since}`);
    if (listed.some((comment) => comment.id === id)) return;
    await setTimeout(5000);
  }
  throw new Error(`GitHub did not list the comment on #${number} within five minutes.`);
}

async function proposeMarket(context) {
  const { number, created_at: now } = await context.github.open('The target of a market');
  context.output('issue', number);
  const deadline = new Date(Date.parse(now) + 2 * DAY).toISOString().slice(0, 10);
  await command(context, number, `/market create issue ${number} deadline ${deadline}`);
}

async function openRecord({ github, output }) {
  const { number } = await github.open('A record', { body: '### Word\n\nsmoke', labels: ['record:smoke'] });
  output('issue', number);
}

export const ACTS = {
  start,
  vote,
  'edit-and-vote': editAndVote,
  close: ({ github, env }) => github.close(env.ISSUE),
  'propose-market': proposeMarket,
  buy: (context) => command(context, context.env.ISSUE, '/trade yes 10'),
  'open-record': openRecord,
};
