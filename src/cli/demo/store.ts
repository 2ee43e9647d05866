import type { JobOptions, StepInputs } from '../../sandbox/runner/job.js';
import { Sandbox } from '../../sandbox/sandbox.js';
import type { DemoPrinter } from './printer.js';

/** An object is made by a workflow, changed by a comment, and left alone by a stranger's. */
export async function runStoreDemo(printer: DemoPrinter): Promise<void> {
  const github = await Sandbox.start({ people: { maintainer: 'write' }, bundle: true });
  const permissions = { contents: 'read', issues: 'write' } as const;
  const store = async (inputs: StepInputs, options: JobOptions = {}): Promise<void> =>
    printer.step(await github.run({ action: 'store', ...inputs }, { permissions, ...options }), 'data');
  const comment = (login: string, text: string): void => {
    printer.quote(login, text);
    github.as(login).comment(1, text);
  };

  try {
    printer.heading('A workflow stores an object, and merges a change into it');
    await store({ operation: 'create', object_id: 'build', data: '{"size":{"app":410}}' });
    await store({ operation: 'update', object_id: 'build', data: '{"size":{"docs":52}}' });

    printer.heading("Two updates come as comments. The stranger's changes nothing");
    comment('maintainer', '{"budget":500}');
    comment('stranger', '{"budget":0}');
    await store({ operation: 'process' }, { event: github.as('maintainer').reopen(1) });
    printer.quote('The body of #1', github.issue(1).body);
  } finally {
    await github.stop();
  }
}
