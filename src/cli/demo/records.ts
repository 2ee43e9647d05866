import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installApp } from '../../sandbox/api/apps.js';
import { Sandbox } from '../../sandbox/sandbox.js';
import { commitOf, filesOf } from '../../sandbox/world/git.js';
import { commentsOn, type Repo, type Webhook } from '../../sandbox/world/model.js';
import { exampleFiles } from '../package.js';
import type { DemoPrinter } from './printer.js';
import { incidentBody, openSamples, serviceBody } from './record-samples.js';

/** The linked example mirrors its issues to a second repository, which is then saved in `folder`. */
export async function runRecordsDemo(printer: DemoPrinter, folder: string): Promise<void> {
  const files = Object.fromEntries(exampleFiles('records/linked'));
  const github = await Sandbox.start({ files, people: { maintainer: 'write' }, bundle: true });
  const target = github.world.addRepo('your-org/operations-data');
  const app = installApp(github.world, 'records', { contents: 'write' }, [target]);
  const [maintainer, visitor] = [github.as('maintainer'), github.as('visitor')];
  const sync = async (event?: Webhook): Promise<void> => {
    printer.step(
      await github.run({ action: 'sync-record', ...app }, { event }),
      'written',
      'held',
      'invalid',
    );
    github.advance('20m');
  };

  try {
    printer.heading('Services and their incidents become JSON files in a second repository');
    openSamples(maintainer, (duration) => github.advance(duration));
    await sync();
    const summary = 'docs/snapshots/incidents-summary.json';
    printer.quote(summary, String(filesIn(target).get(summary)));

    printer.heading('A visitor reports an incident. It waits for approval, and has a mistake');
    const body = incidentBody('mailer', 'High', 'about ten', 'No confirmation came after paying.');
    printer.quote('visitor', body);
    const opened = visitor.open({
      title: 'Order confirmations are not sent',
      body,
      labels: ['record:incident'],
    });
    await sync(opened);
    for (const { author, body } of commentsOn(github.issue(opened.number))) printer.quote(author.login, body);

    printer.heading('The visitor mends it, and a maintainer adds the label "approved"');
    await sync(visitor.edit(opened.number, (text) => text.replace('about ten', '10')));
    await sync(maintainer.label(opened.number, 'approved'));

    printer.heading('Its link led nowhere. It joins up when that service is added');
    await sync(maintainer.open({ title: 'Mailer', body: serviceBody('mailer'), labels: ['record:service'] }));

    for (const [path, bytes] of filesIn(target)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes);
    }
    printer.print(
      `\nThe dashboard is at ${pathToFileURL(join(folder, 'docs/index.html')).href}\nOpen it in a browser. The JSON files are beside it.`,
    );
  } finally {
    await github.stop();
  }
}

function filesIn({ git, defaultBranch }: Repo): Map<string, Buffer> {
  const head = commitOf(git.resolve('HEAD', defaultBranch));
  return new Map(head && filesOf(head.tree).map(([path, { bytes }]) => [path, bytes]));
}
