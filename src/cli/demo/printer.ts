import type { FinishedStep } from '../../sandbox/sandbox.js';
import { Failure } from '../../text/failure.js';
import { count } from '../../text/markdown.js';
import { readable, statusText } from '../readable.js';
import { processTerminal, styled, type Terminal } from '../terminal.js';

/** Prints a demo's headings, comments and step results in the terminal. */
export class DemoPrinter {
  private headingCount = 0;

  constructor(private readonly terminal: Terminal = processTerminal()) {}

  print(text: string): void {
    this.terminal.print(text);
  }

  heading(title: string): void {
    this.print(`\n${styled(this.terminal, 'bold', `${++this.headingCount}. ${title}`)}`);
  }

  /** An indented line under the current heading. */
  note(text: string): void {
    this.print(`   ${text}`);
  }

  /** What someone wrote on an issue. */
  quote(author: string, markdown: string): void {
    const lines = readable(markdown).split('\n');
    const name = styled(this.terminal, 'cyan', author);
    const block = lines.length > 1 ? lines : [];
    this.note(block.length > 0 ? `${name}:` : `${name}: ${lines.join('')}`);
    for (const line of block) this.note(`${styled(this.terminal, 'dim', '│')} ${line}`.trimEnd());
  }

  /** How a step ended, with those of the named outputs that it set. A step that failed ends the demo. */
  step({ inputs, outputs, requests, exitCode, log }: FinishedStep, ...names: string[]): void {
    const { status = '', reason = '' } = outputs;
    const shown = names.filter((name) => outputs[name]).map((name) => ` ${name}=${outputs[name] ?? ''}`);
    const cost = styled(this.terminal, 'dim', `[${count(requests.length, 'request')}]`);
    this.note(
      `▸ ${String(inputs.action)}: ${statusText(this.terminal, status, reason)}${shown.join('')} ${cost}`,
    );
    for (const warning of messages(log, 'warning'))
      this.note(`  ${styled(this.terminal, 'yellow', 'warning:')} ${warning}`);
    if (exitCode !== 0) throw new Failure('invalid_config', messages(log, 'error')[0] ?? log);
  }
}

/** The messages of a log's `::warning::` or `::error::` lines. */
const messages = (log: string, command: string): string[] =>
  [...log.matchAll(new RegExp(`^::${command}::(.*)$`, 'gm'))].map(([, text = '']) =>
    text.replace(/%(0A|0D|25)/g, decodeURIComponent),
  );
