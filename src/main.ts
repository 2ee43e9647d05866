import { appendFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
// The entry point of @actions/core loads an HTTP client, which takes longer than most steps that make no request.
import { issue, issueCommand } from '../node_modules/@actions/core/lib/command.js';
import { issueFileCommand, prepareKeyValueMessage } from '../node_modules/@actions/core/lib/file-command.js';
import { outputsOf, perform } from './actions/perform.js';
import { fit, oneLine } from './text/markdown.js';

/** GitHub drops a summary of over 1 MiB, and a character can take three bytes. */
const MAX_SUMMARY = 340_000;
const LINGER = 2000;

// The runner sends SIGINT when a job is cancelled, and SIGTERM 7.5 seconds later.
const cancellation = new AbortController();
process.once('SIGINT', () => cancellation.abort());
process.once('SIGTERM', () => cancellation.abort());

/** The runner obeys `::` at the start of a line and `##[` anywhere, and a message may quote people. */
const inert = (message: string): string => `Docket: ${oneLine(message).replaceAll('##[', '## [')}`;

const info = (message: string): void => void process.stdout.write(`${inert(message)}\n`);

const result = await perform({
  environment: process.env,
  log: { info, warning: (message) => issue('warning', message), mask: (secret) => issue('add-mask', secret) },
  sleep: (ms) => setTimeout(ms, undefined, { signal: cancellation.signal }).catch(() => undefined),
  cancelled: () => cancellation.signal.aborted,
});

for (const [name, value] of Object.entries(outputsOf(result))) {
  if (process.env.GITHUB_OUTPUT) issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
  else issueCommand('set-output', { name }, value);
}

const heading = `**Docket: ${result.status}** (\`${result.reason}\`)`;
const summaryFile = process.env.GITHUB_STEP_SUMMARY;
if (summaryFile) appendFileSync(summaryFile, `${heading}\n\n${fit(result.summary, MAX_SUMMARY)}\n`);

if (result.failure === undefined) info(`${result.status}. ${result.summary.split('\n', 1).join('')}`);
else {
  issue('error', result.failure);
  process.exitCode = 1;
}

// A proxy or a webhook that never answered may still hold its connection open.
void setTimeout(LINGER, undefined, { ref: false }).then(() => process.exit());
