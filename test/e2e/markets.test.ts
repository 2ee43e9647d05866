import { readFileSync } from 'node:fs';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { describe, expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { runMarketsDemo } from '../../src/cli/demo/markets.js';
import { DemoPrinter } from '../../src/cli/demo/printer.js';
import { statusAndReason, withMarket, withoutMarket, writesLedger } from '../support/markets.js';
import { replies } from '../support/sandbox.js';

describe('the bundle', () => {
  it('plays a market from creation to payout', async () => {
    const printer = new DemoPrinter();
    const said = vi.spyOn(printer, 'print').mockImplementation(() => undefined);
    await runMarketsDemo(printer);
    const story = said.mock.calls.join('\n');
    expect(story).toContain('| bob | 138.62 | 0 | 91.62 | 138.62 | +47.00 |');
    expect(story).toContain('the Brier score is **0.078**');
  });

  it('reads a UTF-16 config, and finishes the order of a killed run', async () => {
    const config = Buffer.from('\uFEFFstarting_credits: 20\r\n', 'utf16le');
    const { github, say, market } = await withMarket({ config, signing_key: 'secret', bundle: true });
    github.killAfter({ when: writesLedger });
    const killed = await say('bob', market, '/trade yes 10');
    expect([killed.exitCode, replies(github, market)]).toEqual([null, []]);
    const again = await github.rerun(killed);
    expect(again.outputs).toMatchObject({ status: 'traded', cost: '5.124948', balance: '14.875052' });
    expect(again.summary).toContain('Bought 10 YES');
    expect(replies(github, market)).toHaveLength(1);
  });

  it('fails on a bad config, with its line', async () => {
    const { say } = await withoutMarket({ config: '\nliquidity: lots', bundle: true });
    const ran = await say('bob', 1, '/balance');
    expect([ran.exitCode, statusAndReason(ran)]).toEqual([1, 'error invalid_config']);
    expect(ran.log).toContain('.github/markets.yml:2: liquidity must be a number');
  });
});

describe('the example workflow', () => {
  const content = readFileSync('examples/markets/.github/workflows/markets.yml', 'utf8');
  const workflow = parse(content);

  it('is valid, and queues jobs, not runs', () => {
    const { context } = parseWorkflow({ name: 'markets.yml', content }, new NoOperationTraceWriter());
    expect(context.errors.getErrors()).toEqual([]);
    expect([workflow.concurrency, workflow.jobs.trade.concurrency]).toEqual([undefined, 'markets']);
  });

  it('lets in each command and each ending, with enough permissions, and no other comment', async () => {
    const config = readFileSync('examples/markets/.github/markets.yml');
    const { github, post, wake, market } = await withMarket({ config });
    const condition = new Parser(new Lexer(workflow.jobs.trade.if).lex().tokens, ['github'], []).parse();
    const admits = ({ name, payload }) => {
      const context = JSON.parse(
        JSON.stringify({ github: { event_name: name, event: payload } }),
        data.reviver,
      );
      return new Evaluator(condition, context).evaluate().coerceString() === 'true';
    };
    for (const body of ['Nice', 'I would /trade yes 10', '/approve', '/help'])
      expect(admits(post('bob', 1, body)), body).toBe(false);
    for (const body of [
      '/TRADE yes 2',
      '/sell yes 1',
      '/balance',
      '/leaderboard',
      '/help',
      '/market create release v1 deadline today',
    ]) {
      const event = post('bob', market, body);
      expect(admits(event), body).toBe(true);
      expect((await wake(event, { permissions: workflow.permissions })).outputs.status).toMatch(
        /traded|answered|created/,
      );
    }
    expect([github.as('bob').close(1), { name: 'schedule', payload: {} }].map(admits)).toEqual([true, true]);
  });
});
