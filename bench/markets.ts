import { type FinishedStep, Sandbox } from '../src/sandbox/sandbox.js';
import { found } from '../src/sandbox/world/errors.js';
import { fillLedger } from './large-ledger.js';
import { type Benchmark, measureGrowth, measureStep, USAGE_PROBE } from './measure.js';

const SIZES = {
  'one market': { traders: 50, markets: 1, positions: 0 },
  '3,000 positions': { traders: 200, markets: 30, positions: 3000 },
};

/**
 * A comment, and how many traders post it. Only the last comment gets a run, as if GitHub had dropped the
 * others.
 */
const CASES = {
  'No command': ['Looks good to me', 1],
  'A trade': ['/trade yes 1', 1],
  'A backlog of 50': ['/trade no 1', 50],
} as const;

export const markets: Benchmark = async () => {
  const rows: Record<string, object> = {};
  for (const [sizeName, size] of Object.entries(SIZES)) {
    const github = await Sandbox.start({ people: { alice: 'maintain' }, bundle: true });
    try {
      const { issue } = found((await fillLedger(github, size))[0]);
      const traders = [...github.repo.roles.keys()].slice(1);
      for (const [name, [body, amount]] of Object.entries(CASES)) {
        rows[`${name}, ${sizeName}`] = await measureStep(async () => {
          // The hourly run.
          github.advance('1h');
          await github.run({ action: 'trade' }, { bundle: false });
          const events = traders.slice(0, amount).map(({ login }) => github.as(login).comment(issue, body));
          return () => github.run({ action: 'trade' }, { event: events.at(-1) });
        });
      }
    } finally {
      await github.stop();
    }
  }
  console.table(rows);
  console.table({ 'trades in a backlog': await measureGrowth(50, backlog) });
};

async function backlog(trades: number): Promise<[Sandbox, () => Promise<FinishedStep>]> {
  const github = await Sandbox.start({ people: { alice: 'maintain' }, bundle: true });
  const markets = await fillLedger(github, { traders: 50, markets: 10, positions: 0 });
  const traders = [...github.repo.roles.keys()].slice(1);
  const run = async (): Promise<FinishedStep> => {
    const { issue } = found(markets.pop());
    github.advance('1h');
    await github.run({ action: 'trade' }, { bundle: false });
    const events = Array.from({ length: trades }, (_, at) =>
      github.as(found(traders[at % traders.length]).login).comment(issue, '/trade no 0.1'),
    );
    return github.run({ action: 'trade' }, { event: events.at(-1), environment: USAGE_PROBE });
  };
  return [github, run];
}
