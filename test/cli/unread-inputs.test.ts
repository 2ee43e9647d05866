import { expect, it } from 'vitest';
import { ACTIONS } from '../../src/cli/interface.js';
import { cli, findingsIn, folder, step, workflow } from '../support/cli.js';
import { sandbox } from '../support/sandbox.js';

/** The warnings about unread inputs that a run of this step logs, and those that `docket lint` gives for it. */
async function warningsFor(inputs) {
  const { log } = await (await sandbox()).run(inputs);
  const findings = await findingsIn({ '.github/workflows/one.yml': workflow('push', [step(inputs)]) });
  return {
    run: log.match(/(?<=^::warning::).*has no effect on.*/gm) ?? [],
    lint: findings
      .filter(
        ({ rule, severity, message }) =>
          rule === 'input' && severity === 'warning' && /has no effect on/.test(message),
      )
      .map(({ message }) => message),
  };
}

it.each(ACTIONS)('%s warns of an input that it does not read, in a run and in lint alike', async (action) => {
  const [input, reader] = action === 'store' ? ['title', 'request'] : ['object_id', 'store'];
  const expected = [`The input "${input}" has no effect on ${action}. It is read only by ${reader}.`];
  expect(await warningsFor({ action, [input]: 'x' })).toEqual({ run: expected, lint: expected });
});

it('names each such input and every action that reads it, but not its value', async () => {
  const expected = [
    'The input "wait" has no effect on trade. It is read only by request and check.',
    'The input "submission_key" has no effect on trade. It is read only by sync-record.',
  ];
  const inputs = { action: 'trade', wait: false, submission_key: '${{ secrets.KEY }}' };
  expect(await warningsFor(inputs)).toEqual({ run: expected, lint: expected });
});

it.each(ACTIONS)('%s is silent about defaults, empty inputs, signing_key and closed_by', async (action) => {
  const inputs = {
    action,
    matrix: '{"os":"linux"}',
    closed_by: 'alice',
    signing_key: 'k',
    title: ' ',
    data: '',
  };
  expect(await warningsFor(inputs)).toEqual({ run: [], lint: [] });
});

it('does not fail the step, and fails lint only with --strict', async () => {
  const inputs = { action: 'store', operation: 'list', version: '1.0.0' };
  expect(await (await sandbox()).run(inputs)).toMatchObject({
    exitCode: 0,
    outputs: { status: 'found' },
    log: expect.stringContaining('::warning::The input "version" has no effect on store.'),
  });
  const root = folder({ '.github/workflows/one.yml': workflow('push', [step(inputs)]) });
  expect([(await cli(root, 'lint')).code, (await cli(root, 'lint --strict')).code]).toEqual([0, 1]);
});

it('lint says nothing of the inputs of a step whose action is an expression', async () => {
  const steps = [step({ action: '${{ inputs.action }}', title: 'x', object_id: 'x' })];
  expect(await findingsIn({ '.github/workflows/one.yml': workflow('push', steps) })).toEqual([]);
});
