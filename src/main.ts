import { appendFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import * as core from '@actions/core';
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

const result = await perform({
  environment: process.env,
  log: { info: (message) => core.info(inert(message)), warning: core.warning, mask: core.setSecret },
  sleep: (ms) => setTimeout(ms, undefined, { signal: cancellation.signal }).catch(() => undefined),
  cancelled: () => cancellation.signal.aborted,
});

for (const [name, value] of Object.entries(outputsOf(result))) core.setOutput(name, value);

const heading = `**Docket: ${result.status}** (\`${result.reason}\`)`;
const summaryFile = process.env.GITHUB_STEP_SUMMARY;
if (summaryFile) appendFileSync(summaryFile, `${heading}\n\n${fit(result.summary, MAX_SUMMARY)}\n`);

if (result.failure === undefined)
  core.info(inert(`${result.status}. ${result.summary.split('\n', 1).join('')}`));
else core.setFailed(result.failure);

// A proxy or a webhook that never answered may still hold its connection open.
void setTimeout(LINGER, undefined, { ref: false }).then(() => process.exit());
