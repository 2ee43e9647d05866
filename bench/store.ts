import type { StepInputs } from '../src/sandbox/runner/job.js';
import { Sandbox } from '../src/sandbox/sandbox.js';
import { type Benchmark, measureStep } from './measure.js';

const OBJECTS = 1000;

export const store: Benchmark = async () => {
  const github = await Sandbox.start({ people: { writer: 'write' }, bundle: true });
  const writer = github.as('writer');
  for (let at = 0; at < OBJECTS; at++) {
    const labels = ['gh-store', 'stored-object', `UID:o${at}`];
    writer.close(writer.open({ title: `Stored Object: o${at}`, body: `{"n":${at}}`, labels }).number);
  }
  let round = 0;
  const measure = (operation: string, inputs: () => StepInputs = () => ({})): Promise<object> =>
    measureStep(() => {
      // The rounds together would spend more than an hour's points.
      github.advance('1h');
      return Promise.resolve(() => github.run({ action: 'store', operation, ...inputs() }));
    });
  try {
    console.log(`A store of ${OBJECTS} objects that a person made`);
    console.table({
      get: await measure('get', () => ({ object_id: 'o1' })),
      update: await measure('update', () => ({ object_id: 'o1', data: `{"round":${++round}}` })),
      snapshot: await measure('snapshot', () => ({ path: 'store.json' })),
      'process, nothing pending': await measure('process'),
      create: await measure('create', () => ({ object_id: `new${++round}`, data: '{}' })),
    });
  } finally {
    await github.stop();
  }
};
