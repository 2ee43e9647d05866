import { appendFileSync } from 'node:fs';
import { ACTS } from './acts.js';
import { cleanUp } from './clean-up.js';
import { GitHub } from './github.js';
import { isBroken, isHeld, resultOf, tableOf, unsettled } from './results.js';
import { judge, STORIES } from './stories.js';
import { UNKNOWNS } from './unknowns.js';

/** Carries out one `run` step of smoke.yml: an act, or `finish`. */
export async function perform(name, env) {
  const context = {
    env,
    github: new GitHub(env, env.GITHUB_TOKEN),
    person: env.SMOKE_TOKEN && new GitHub(env, env.SMOKE_TOKEN),
    output: (key, value) =>
      appendFileSync(
        env.GITHUB_OUTPUT,
        `${key}=${typeof value === 'string' ? value : JSON.stringify(value)}\n`,
      ),
  };
  await { ...ACTS, finish }[name](context);
}

/** Judges the stories, looks into the unknowns, cleans up and writes the table. */
async function finish({ env, github }) {
  const jobs = JSON.parse(env.NEEDS);
  const stepsOf = (job) => JSON.parse(jobs[job].outputs.steps || '{}');
  const { outcome, outputs: start = {} } = stepsOf('start').start ?? {};
  const context = { env, github, start, stepsOf };

  const stories = [];
  for (const story of STORIES)
    stories.push({ claim: story.claim, ...(await resultOf(judge(story, context))) });
  const unknowns = [];
  for (const [claim, look] of Object.values(UNKNOWNS)) {
    const result =
      outcome === 'success'
        ? await resultOf(look({ ...context, stories }))
        : unsettled('The job `start` failed.');
    unknowns.push({ claim, ...result });
  }
  const cleaned = { claim: 'The test has cleaned up', ...(await cleanUp(context)) };

  appendFileSync(env.GITHUB_STEP_SUMMARY, tableOf([...unknowns, ...stories, cleaned]));
  // Docket is built for either answer to an unknown, so only the other lines fail the run.
  if (stories.some(isBroken) || !isHeld(cleaned))
    throw new Error("Something did not hold. The table is in the run's summary.");
}
