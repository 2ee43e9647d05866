import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { react } from '../../src/sandbox/world/issues.js';
import { type Comment, commentsOn, type Issue } from '../../src/sandbox/world/model.js';
import type { Run } from './engine/run.js';
import { labelsOf, type Scenario, stands } from './engine/scenario.js';
import type { Scheduler } from './engine/scheduler.js';

type Value = Readonly<Record<string, unknown>>;

interface Envelope {
  readonly _data: Value;
  readonly _meta: { readonly update_mode: string };
}

const step = (operation: string, data?: Value): Record<string, string | undefined> => ({
  action: 'store',
  operation,
  object_id: 'stock',
  data: data && JSON.stringify(data),
});

/** One object, which racing runs create and update beside another client. */
export const store: Scenario = () => ({ setup: { people: { maya: 'write', tom: 'triage' } }, play });

/** The values that the object has had, by its log. Each write has a key of its own, and all set `last`. */
function valuesOf(issue: Issue | undefined): Value[] {
  const values: Value[] = [];
  for (const { body, author } of issue ? commentsOn(issue) : []) {
    const { _data: data, _meta: meta, type } = JSON.parse(body) as Envelope & { type?: string };
    if (author.login === 'tom' || (type === 'initial_state' && values.length > 0)) continue;
    values.push(meta.update_mode === 'replace' ? data : { ...values.at(-1), ...data });
  }
  return values;
}

async function play(scheduler: Scheduler): Promise<void> {
  const { github, random, runs } = scheduler;
  const live = (): Issue[] =>
    [...github.repo.issues.values()].filter((issue) => labelsOf(issue).includes('stored-object'));
  const known = new Map<Run, number>();
  scheduler.watcher = {
    served: (run) => void (known.has(run) || known.set(run, valuesOf(live()[0]).length)),
    ended(run) {
      const creators = new Set(
        runs.filter(({ outputs }) => outputs?.status === 'created').map(({ job }) => job.runId),
      );
      assert(creators.size <= 1, `Runs ${[...creators].join(' and ')} both say that they created it.`);
      if (!run.succeeded || run.inputs.operation === 'process') return;
      const current = valuesOf(live()[0]).slice(Math.max((known.get(run) ?? 0) - 1, 0));
      const { data } = run.outputs ?? {};
      assert(
        current.some((value) => isDeepStrictEqual(value, JSON.parse(data || 'null'))),
        `${run.name} gives ${data}, which is stale or made up.`,
      );
    },
  };

  for (let left = random.between(1, 3); left > 0; left--)
    scheduler.start(step('create', { first: random.between(1, 2) }));
  await scheduler.until(() => runs.some((run) => run.succeeded));
  const issue = live()[0] as Issue;

  let writes = 0;
  const next = (): Value => ({ [`key${++writes}`]: true, last: writes });
  const toms: Comment[] = [];
  function post(login: string): Comment {
    const meta = { client_version: '0.11', timestamp: '2027-01-01T00:00:00Z', update_mode: 'append' };
    const { comment } = github
      .as(login)
      .comment(issue.number, JSON.stringify({ _data: next(), _meta: meta }));
    scheduler.note(`${login} posts key${writes}`);
    if (issue.closedAt !== null)
      scheduler.deliver({ action: 'store', operation: 'process' }, github.as(login).reopen(issue.number));
    return comment;
  }
  function tamper(): void {
    const own = toms.filter(stands).at(-1);
    scheduler.note('tom marks the last comment as processed, and edits or deletes his own');
    react(github.as('tom'), commentsOn(issue).at(-1) as Comment, 'THUMBS_UP');
    if (own && random.chance(0.5)) github.as('tom').deleteComment({ comment: own });
    else if (own) github.as('tom').editComment({ comment: own }, own.body.replace('true', 'false'));
  }
  await scheduler.play(random.between(3, 10), () =>
    random.weighted<() => unknown>([
      [8, () => scheduler.start(step('update', next()))],
      [1, () => scheduler.start(step('replace', next()))],
      [3, () => post('maya')],
      [1, () => toms.push(post('tom'))],
      [scheduler.faultRates.tampering, tamper],
      [3, () => scheduler.start(step('get'))],
      [0.5, () => scheduler.start({ action: 'store', operation: 'process' })],
      [2, () => scheduler.rerunOne()],
    ])(),
  );

  await scheduler.recover();
  github.advance(random.pick(['20m', '3h']));
  await scheduler.finish({ action: 'store', operation: 'process' });
  for (const { name, inputs } of runs.filter(({ inputs }) =>
    /update|replace/.test(String(inputs.operation)),
  )) {
    const [key] = Object.keys(JSON.parse(String(inputs.data)) as Value);
    const times = commentsOn(issue).filter(({ body }) => body.includes(`"${key}"`)).length;
    assert(times === 1, `The write of ${name} is in the log ${times} times.`);
  }
  const value = valuesOf(issue).at(-1);
  assert(
    isDeepStrictEqual(JSON.parse(issue.body), value),
    `The body is ${JSON.stringify(JSON.parse(issue.body))}, and the log makes it ${JSON.stringify(value)}.`,
  );
  assert(live().length === 1 && issue.closedAt !== null, 'The object is left open, or with a duplicate.');
}
