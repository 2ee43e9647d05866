import { broke, held, unsettled } from './results.js';

/** What each of Docket's steps must have said, by its id in smoke.yml, and what must be on GitHub afterwards. */

/** As in records.yml. */
export const RECORDS_BRANCH = 'docket-smoke-records';

async function tagFault({ github, env }, { decide: { outputs } }) {
  const { ref } = await github.repository(
    `ref(qualifiedName: "refs/tags/${outputs.tag}") { target { oid ... on Tag { target { oid } } } }`,
  );
  const commit = ref?.target.target ?? ref?.target;
  return commit?.oid !== env.GITHUB_SHA && `The tag ${outputs.tag} is not on this commit.`;
}

async function recordFault({ github }, { record: { outputs } }) {
  const path = `${RECORDS_BRANCH}:data/smokes/${outputs.issue}.json`;
  const { object } = await github.repository(`object(expression: "${path}") { ... on Blob { text } }`);
  return JSON.parse(object?.text ?? '{}').fields?.word !== 'smoke' && `${path} lacks the answer.`;
}

function objectFault(_, { get: { outputs } }) {
  const { first, second } = JSON.parse(outputs.data);
  return (first !== 1 || second !== 2) && `The object is ${outputs.data}.`;
}

export const STORIES = [
  {
    claim: 'A gate waits, outlives an edit, is approved, makes its tag and is proved',
    job: 'gate',
    says: { request: 'pending', wait: 'timeout', decide: 'approved', prove: 'approved' },
    fault: tagFault,
  },
  {
    claim: 'The role of whoever started this run is found',
    job: 'role',
    says: { request: 'pending' },
  },
  {
    claim: 'A close cancels a request',
    job: 'role',
    says: { cancel: 'cancelled_by_close' },
  },
  {
    claim: "A required check holds a request while it is missing, and this run's green job meets one",
    job: 'checks',
    says: { ask_missing: 'pending', missing: 'checks_not_green', ask_green: 'pending', green: 'approved' },
  },
  {
    claim: 'A gate needs only `issues: write`',
    job: 'narrow',
    says: { request: 'pending', decide: 'approved' },
  },
  {
    claim: 'A market opens, takes an order and pays out',
    job: 'markets',
    says: { open: 'created', resolve: 'resolved_yes' },
    fault: (_, { trade }) => !(trade.outputs.price_yes > 0.5) && 'The order did not move the price.',
  },
  {
    claim: 'An issue becomes a record',
    job: 'records',
    says: { sync: 'synced' },
    fault: recordFault,
  },
  {
    claim: 'An object is created, updated and read',
    job: 'store',
    says: { create: 'created', update: 'updated', get: 'found' },
    fault: objectFault,
  },
];

export async function judge({ job, says, fault }, context) {
  const skipped = JSON.parse(context.start.skipped ?? '{}')[job];
  if (skipped) return unsettled(skipped);
  const steps = context.stepsOf(job);
  for (const [id, expected] of Object.entries(says)) {
    const { outcome = 'skipped', outputs: { status, reason } = {} } = steps[id] ?? {};
    if (outcome === 'skipped' || outcome === 'cancelled')
      return unsettled(`The step \`${id}\` of the job \`${job}\` did not run to its end.`);
    if (outcome !== 'success' || ![status, reason].includes(expected))
      return broke(`The step \`${id}\` of the job \`${job}\` said ${status} (${reason}), not ${expected}.`);
  }
  const found = await fault?.(context, steps);
  return found ? broke(found) : held();
}
