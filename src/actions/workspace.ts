import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decode } from '../text/decode.js';
import { MAX_FILE_BYTES, type TextFile, tooLarge } from '../text/file.js';
import type { Step } from './step.js';

/** A self-hosted runner keeps the workspace between jobs, so its files may be those of any branch or pull request. */

export const LEFTOVER =
  "A self-hosted runner keeps the workspace between jobs, and this one is not at the run's commit.";

/** Whether a path is in a workspace that an earlier job may have left at another commit. */
export function isStale({ run }: Step, path = '.'): boolean {
  if (!run.selfHosted) return false;
  const within = relative(run.workspace, resolve(run.workspace, path));
  const outside = within.split(sep)[0] === '..' || isAbsolute(within);
  return !outside && commitAt(run.workspace) !== run.sha;
}

/** A file of the workspace. One that an earlier job left there is passed over, with a warning. */
export function workspaceFile(step: Step, path: string, maxBytes = MAX_FILE_BYTES): TextFile | undefined {
  const file = resolve(step.run.workspace, path);
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  if (isStale(step, path) && !isFromThisJob(step, file)) {
    step.log.warning(
      `${path} is passed over. ${LEFTOVER} To use the file, check it out or write it in this job.`,
    );
    return undefined;
  }
  if (stats.size > maxBytes) throw tooLarge(path, maxBytes);
  return { path, text: decode(readFileSync(file), path) };
}

/** Read from git's own files, because git may not be installed, and would obey the workspace's settings. */
function commitAt(workspace: string): string | undefined {
  const read = (path: string): string | undefined => {
    try {
      return readFileSync(join(workspace, '.git', path), 'utf8').trim();
    } catch {
      return undefined;
    }
  };
  const head = read('HEAD');
  const ref = /^ref: (.+)/.exec(head ?? '')?.[1];
  if (ref === undefined) return head;
  const packed = (): string[] => read('packed-refs')?.split(/\r?\n/) ?? [];
  return (
    read(ref) ??
    packed()
      .find((line) => line.endsWith(` ${ref}`))
      ?.split(' ')[0]
  );
}

/**
 * Whether this job wrote the file, or made the checkout that holds it. The runner empties its temporary folder for
 * each job, and makes `_github_workflow` there at the first step.
 */
function isFromThisJob({ environment: { RUNNER_TEMP }, run }: Step, file: string): boolean {
  // Unlike the modification time, the change time is not restored when a file is unpacked.
  const changedAt = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.ctimeMs;
  const start = RUNNER_TEMP ? changedAt(join(RUNNER_TEMP, '_github_workflow')) : undefined;
  if (start === undefined) return false;
  let checkedOutAt: number | undefined;
  for (let at = file; checkedOutAt === undefined && relative(run.workspace, at) !== ''; at = dirname(at))
    if (statSync(join(dirname(at), '.git'), { throwIfNoEntry: false })?.isDirectory())
      checkedOutAt = changedAt(join(dirname(at), '.git', 'HEAD'));
  return Math.max(changedAt(file) ?? 0, checkedOutAt ?? 0) >= start;
}
