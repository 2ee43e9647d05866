import { Sandbox } from '../../sandbox/sandbox.js';
import { commentsOn, type Webhook } from '../../sandbox/world/model.js';
import { exampleFiles } from '../package.js';
import type { DemoPrinter } from './printer.js';

const request = (name: string, visibility: string, date: string): string =>
  `### Repository name\n\n${name}\n\n### Who may see it?\n\n${visibility}\n\n### Review date\n\n${date}`;

/** A request made with the example form is corrected, and then carried out on command. */
export async function runFormsDemo(printer: DemoPrinter): Promise<void> {
  const files = Object.fromEntries(exampleFiles('forms'));
  const github = await Sandbox.start({ files, people: { maintainer: 'write' }, bundle: true });
  const requester = github.as('requester');
  const quoteReply = (at: number): void => {
    const reply = commentsOn(github.issue(1)).at(at);
    if (reply?.author.kind === 'Bot') printer.quote(reply.author.login, reply.body);
  };
  const check = async (event: Webhook): Promise<void> => {
    const inputs = { action: 'parse-form', add_comment: true, add_labels: true };
    printer.step(await github.run(inputs, { event, checkout: true }), 'form', 'labels');
    quoteReply(0);
  };
  const command = async (login: string, text: string): Promise<void> => {
    printer.quote(login, text);
    const event = github.as(login).comment(1, text);
    printer.step(await github.run({ action: 'command', command: 'create' }, { event }), 'args', 'params');
    quoteReply(-1);
  };

  try {
    printer.heading('A form comes in with two mistakes');
    const body = request('admin', 'Everyone, even outside the company', '2027-02-30');
    printer.quote('requester', body);
    await check(requester.open({ title: 'New repository: admin', body }));

    printer.heading('An edit mends them. The reply and the label follow');
    await check(requester.edit(1, () => request('billing', 'The team', '2027-02-28')));

    printer.heading('Only someone with write access can give the command');
    await command('requester', '/create billing');
    await command('maintainer', '/create billing template=1.10 note=“for the new team”\n\nThanks!');
  } finally {
    await github.stop();
  }
}
