import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Outputs } from '../../contract/index.js';
import { compact, indented, type Json } from '../../store/json.js';
import { type Head, versionOf } from '../../store/layout.js';
import { Failure, messageOf } from '../../text/failure.js';
import { code } from '../../text/markdown.js';
import { badInput } from '../inputs.js';
import type { Result, Step } from '../step.js';

/** GitHub allows a job 1 MB of outputs, counted in UTF-16. */
const MAX_OUTPUT = 500_000;

export const about = (head: Head, value?: Json): Outputs => ({
  data: value && compact(value),
  version: versionOf(head),
  issue_number: head.number,
  issue_url: head.url,
});

export const found = (summary: string, outputs: Outputs): Result => ({
  status: 'found',
  reason: 'store_read',
  summary,
  outputs,
});

export const written = (
  step: Step,
  status: 'created' | 'updated' | 'deleted',
  summary: string,
  outputs?: Outputs,
): Result =>
  step.dryRun
    ? { status: 'skipped', reason: 'dry_run', summary: `Dry run: ${summary}`, outputs }
    : { status, reason: 'store_written', summary, outputs };

export const unchanged = (summary: string, outputs?: Outputs): Result => ({
  status: 'unchanged',
  reason: 'store_settled',
  summary,
  outputs,
});

export const notFound = (id: string): Result => ({
  status: 'not_found',
  reason: 'no_such_object',
  summary: `No object has the id ${code(id)}.`,
});

/** A write that went nowhere must not look like a success. `asked` differs from `id` if it is an alias. */
export const nothingToWrite = (id: string, asked = id): Result => ({
  ...notFound(id),
  failure:
    asked === id
      ? `No object has the id "${id}". Create it first.`
      : `"${asked}" stands for "${id}", and no object has that id. Create "${id}" first.`,
});

/** The file is whole or as it was, even if the job is killed. */
export function writeJson(step: Step, path: string, json: Json): void {
  if (step.dryRun) {
    step.log.info(`Would write ${path}`);
    return;
  }
  const file = resolve(step.run.workspace, path);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.part`, `${indented(json)}\n`);
    renameSync(`${file}.part`, file);
  } catch (error) {
    if (existsSync(`${file}.part`)) rmSync(`${file}.part`);
    throw badInput('path', `names a file that cannot be written: ${messageOf(error)}`);
  }
}

/** The `data` output for a result of any size. It is empty if `path` takes the result. */
export function delivered(step: Step, json: Json): string {
  const path = step.inputs.text('path');
  if (path) writeJson(step, path, json);
  const text = path ? '' : compact(json);
  if (text.length > MAX_OUTPUT)
    throw new Failure(
      'limit_exceeded',
      'The result is too large for an output. Give path, to get it as a file.',
    );
  return text;
}
