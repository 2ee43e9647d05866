import { LEDGER_LABEL } from './acts.js';
import { unless } from './github.js';
import { broke, held } from './results.js';
import { RECORDS_BRANCH } from './stories.js';
import { PUSH_BRANCH } from './unknowns.js';

/** So many numbers in a row that are no issue's end the search. A discussion or a pull request may take some. */
const GAP = 10;

/**
 * Closes the run's issues, which the workflow's token cannot delete, and deletes its labels, tag and branches. It looks
 * for them on GitHub, since a step that failed may have made one and output nothing.
 */
export async function cleanUp({ github, env, start }) {
  const faults = [];
  const attempt = (work) => work.catch((error) => faults.push(error.message));
  for (const ref of [`tags/smoke-${env.VERSION}`, `heads/${RECORDS_BRANCH}`, `heads/${PUSH_BRANCH}`])
    await attempt(unless(github.rest('DELETE', `git/refs/${ref}`), 404, 422));
  if (start.issue) await attempt(removeIssuesAndLabels(github, env, start, attempt));
  return faults.length > 0 ? broke(faults.join(' ')) : held();
}

async function removeIssuesAndLabels(github, env, start, attempt) {
  const isNew = ({ name }) => !JSON.parse(start.labels).includes(name);
  const isOurs = ({ title, labels }) =>
    title.includes(env.SMOKE) || labels.some((label) => label.name === LEDGER_LABEL && isNew(label));
  const labelled = new Map();
  for (const { name } of (await github.list('labels')).filter(isNew))
    labelled.set(name, await github.rest('GET', `issues?state=all&labels=${encodeURIComponent(name)}`));

  // The ledger may be that of an earlier smoke test, with a lower number.
  const issues = [...(await issuesFrom(github, Number(start.issue))), ...(labelled.get(LEDGER_LABEL) ?? [])];
  const open = issues.filter((issue) => isOurs(issue) && issue.state === 'open').map(({ number }) => number);
  for (const number of new Set(open)) await attempt(github.close(number, 'not_planned'));
  for (const [name, bearers] of labelled)
    if (bearers.every(isOurs)) await attempt(github.rest('DELETE', `labels/${encodeURIComponent(name)}`));
}

/** By number, because lists lag. */
async function issuesFrom(github, first) {
  const issues = [];
  for (let number = first; number <= (issues.at(-1)?.number ?? first) + GAP; number++) {
    const issue = await unless(github.rest('GET', `issues/${number}`), 403, 404, 410);
    if (issue) issues.push(issue);
  }
  return issues;
}
