import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { Sandbox } from '../../src/sandbox/sandbox.js';
import { marketRepo, PEOPLE } from '../support/markets.js';
import { replies } from '../support/sandbox.js';

const DAYS = ['friday', 'sunday'];
const ORDERS = [
  '/trade yes spend 600',
  '/trade no 40',
  '/trade to 30%',
  '/sell yes all',
  '/sell no 15',
  '/trade yes',
];

const acts = fc.oneof(
  {
    weight: 12,
    arbitrary: fc.record({
      who: fc.constantFrom('bob', 'carol'),
      on: fc.nat(1),
      say: fc.constantFrom(...ORDERS),
    }),
  },
  fc.record({ who: fc.constant('alice'), on: fc.nat(1), say: fc.constant('/market void why not') }),
  fc.record({ close: fc.nat(1) }),
);

/** What becomes of an event's run. `at` picks the write that it happens at. A stalled run goes on two events later. */
const faults = fc.record({
  kind: fc.constantFrom('drop', 'repeat', 'race', 'stall', 'kill', 'fail after', 'fail before'),
  at: fc.nat(2),
});

const scripts = fc.record({
  openings: fc.tuple(faults, faults),
  steps: fc.array(fc.record({ act: acts, fault: faults, pause: fc.constantFrom(60, 60, 1800) }), {
    minLength: 4,
    maxLength: 9,
  }),
  lag: fc.constantFrom(0, 300_000),
  expire: fc.boolean(),
});

/**
 * Plays a script, and returns all that people can see at its end. Issue numbers are left out: duplicates shift them.
 */
async function outcome({ openings, steps, lag, expire }, faulty: boolean) {
  const github = await Sandbox.start({ people: PEOPLE });
  try {
    const { inputs, wake, book, ledgers } = marketRepo(github);
    github.as('alice').open({ title: 'More work' });
    github.world.lag = lag;
    let clock = github.world.now;
    const tick = (seconds) => (github.world.now = clock += seconds * 1000);
    let stalled: { age: number; resume: () => Promise<unknown> }[] = [];
    const release = async (age) => {
      const due = stalled.filter((run) => ++run.age > age);
      stalled = stalled.filter((run) => !due.includes(run));
      for (const run of due) await run.resume();
    };
    const sound = (ran) => expect(ran.exitCode, ran.log).not.toBe(1);

    async function deliver(event, { kind, at }) {
      if (!faulty) return sound(await wake(event));
      if (kind === 'drop') return;
      const run = github.launch(inputs, { event });
      const aim = { when: (request) => isWrite(request) && request.secret === run.secret, skip: at };
      if (kind === 'kill') github.killAfter(aim);
      if (kind === 'fail after') github.faults.failAfter(aim);
      if (kind === 'fail before') github.faults.failBefore(aim);
      if (kind === 'race') (await Promise.all([wake(event), wake()])).forEach(sound);
      if (kind === 'stall') {
        const held = new Promise<void>((reached) =>
          github.faults.before(
            aim,
            () =>
              new Promise<void>((go) => {
                stalled.push({ age: 0, resume: async () => (go(), sound(await run.done)) });
                reached();
              }),
          ),
        );
        return void (await Promise.race([held, run.done]));
      }
      sound(await run.done);
      if (kind === 'repeat') sound(await github.rerun(await run.done));
    }

    for (const [at, day] of DAYS.entries()) {
      tick(60);
      await deliver(
        github.as('alice').comment(at + 1, `/market create issue ${at + 1} deadline ${day}`),
        openings[at],
      );
    }
    tick(600);
    sound(await wake());
    const numbers = [...book().markets.values()].map(({ issue }) => issue);
    for (const { act, fault, pause } of steps) {
      tick(pause);
      if ('say' in act) await deliver(github.as(act.who).comment(numbers[act.on], act.say), fault);
      else if (github.issue(act.close + 1).closedAt === null)
        await deliver(github.as('bob').close(act.close + 1), fault);
      await release(2);
    }
    await release(0);
    tick(expire ? 5 * 86_400 : 3600);
    sound(await wake());

    const { traders, markets, maker, score } = book();
    const issues = [...github.repo.issues.values()];
    return {
      traders,
      maker,
      score,
      ledgers: ledgers().length,
      markets: [...markets.values()].map((market) => ({ ...market, issue: 0 })),
      open: issues
        .filter(({ closedAt }) => closedAt === null)
        .map(({ title }) => title)
        .sort(),
      pages: numbers.map((number) => /\*\*(Resolved \w+|Void|[\d.]+%)/.exec(github.issue(number).body)?.[1]),
      said: [1, 2, ...numbers].map((number) =>
        replies(github, number)
          .join('\n')
          .match(/\| @.* \| (?=\[tx)|\*\*refused.*|\*\*(Resolved|Void).*|opened/g)
          ?.sort(),
      ),
    };
  } finally {
    await github.stop();
  }
}

it('any schedule of dropped, repeated, racing and killed runs ends in the same ledger', async () => {
  const property = fc.asyncProperty(scripts, async (script) => {
    expect(await outcome(script, true)).toEqual(await outcome(script, false));
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 4),
    numRuns: Number(process.env.RUNS ?? 12),
    endOnFailure: true,
  });
});
