import type { Outputs } from '../../contract/index.js';
import { compact, type RawJson } from '../../store/json.js';
import { type IssueHeader, versionOf } from '../../store/layout.js';
import { code } from '../../text/markdown.js';
import type { Result, Step } from '../step.js';

export const outputsOf = (header: IssueHeader, value?: RawJson): Outputs => ({
  data: value && compact(value),
  version: versionOf(header),
  issue_number: header.number,
  issue_url: header.url,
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
