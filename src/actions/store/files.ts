import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { compact, indented, type RawJson } from '../../store/json.js';
import { Failure, messageOf } from '../../text/failure.js';
import { isDryRun } from '../dry-run.js';
import { badInput } from '../inputs.js';
import type { Step } from '../step.js';

/** GitHub allows a job 1 MB of outputs, counted in UTF-16. */
const MAX_OUTPUT = 500_000;

/** Writes to a temporary file and renames it, so a killed job never leaves half a file. */
export function writeJson(step: Step, path: string, json: RawJson): void {
  if (isDryRun(step, [`write ${path}`])) return;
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
export function dataOutput(step: Step, json: RawJson): string {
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
