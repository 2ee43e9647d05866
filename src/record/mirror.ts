import { Failure } from '../text/failure.js';
import { isObject, oneItemPerLine, parseJson } from './json.js';
import type { DataRecord } from './record.js';
import type { RECEIPTS } from './wording.js';

/**
 * The contents of `.docket-records.json`. Every other file is rendered from it, so a run reads only this one, however
 * many records there are. It holds no text that those files do not show, and no time of any run.
 */
export interface Mirror {
  /** The id of the repository whose issues these are. */
  readonly source: number;
  readonly types: readonly StoredType[];
  /** The files that are Docket's, other than the records and receipts. */
  readonly files: readonly string[];
  /** By number. */
  readonly entries: readonly MirrorEntry[];
  /** The receipts of submissions that got no issue, oldest first. */
  readonly refusals?: readonly Receipt[];
}

export interface StoredType {
  readonly type: string;
  readonly folder: string;
  /** The fingerprint of the rules that its records were made under. */
  readonly rules: string;
  /** A digest of the type's `private` list. Set only if the type has a form, which maps those names to headings. */
  readonly guarded?: string;
}

export interface MirrorEntry {
  readonly number: number;
  readonly clearedAt?: string;
  readonly record?: DataRecord;
  readonly submission?: StoredSubmission;
}

/** An issue that was opened for a submission. */
export interface StoredSubmission {
  readonly id: string;
  readonly type: string;
  readonly at: string;
  /** The key that a limit counts it under: see `limitKey`. */
  readonly key?: string;
  /** The submission's status. */
  readonly standing: 'published' | 'awaiting_approval' | 'rejected' | 'invalid' | 'over_limit' | 'duplicate';
}

/** `receipts/<id>.json`: what became of a submission, for the page that sent it. */
export interface Receipt {
  readonly id: string;
  readonly status: 'accepted' | 'refused';
  readonly reason: keyof typeof RECEIPTS;
  readonly message: string;
  readonly problems?: readonly { readonly field: string | null; readonly message: string }[];
  /** Set once the record is published. The path is relative to the target folder. */
  readonly record?: { readonly type: string; readonly id: number; readonly path: string };
}

export const MIRROR_FILE = '.docket-records.json';
const VERSION = 1;

export const emptyMirror = (source: number): Mirror => ({ source, types: [], files: [], entries: [] });

export const writeMirror = ({ source, types, files, entries, refusals = [] }: Mirror): string =>
  oneItemPerLine({
    version: VERSION,
    source,
    types,
    files,
    entries,
    ...(refusals.length > 0 && { refusals }),
  });

/** `where` names the file for errors. */
export function readMirror(text: string, where: string, source: number): Mirror {
  const data = parseJson(text);
  const version = isObject(data) ? data.version : undefined;
  if (typeof version === 'number' && version > VERSION)
    throw new Failure('state_too_new', `A later release of Docket wrote ${where}. Use that release.`);
  if (version !== VERSION || !isMirror(data)) {
    throw new Failure(
      'state_unverified',
      `${where} is damaged. Restore it from the branch's history, or delete it, and Docket rebuilds it from the issues.`,
    );
  }
  if (data.source !== source)
    throw new Failure(
      'path_taken',
      `${where} holds the records of another repository. Set another path in the config.`,
    );
  return data;
}

function isMirror(data: unknown): data is Mirror {
  const every = (list: unknown, test: (item: unknown) => boolean): boolean =>
    Array.isArray(list) && list.every(test);
  const isRecord = (record: unknown): boolean =>
    isObject(record) &&
    isObject(record.fields) &&
    Array.isArray(record.labels) &&
    typeof record.type === 'string';
  return (
    isObject(data) &&
    every(
      data.types,
      (type) => isObject(type) && typeof type.type === 'string' && typeof type.folder === 'string',
    ) &&
    every(data.refusals ?? [], (receipt) => isObject(receipt) && typeof receipt.id === 'string') &&
    every(data.files, (file) => typeof file === 'string') &&
    every(
      data.entries,
      (entry) =>
        isObject(entry) && Number.isInteger(entry.number) && (!entry.record || isRecord(entry.record)),
    )
  );
}

export const recordsOf = ({ entries }: Pick<Mirror, 'entries'>): DataRecord[] =>
  entries.flatMap(({ record }) => record ?? []);
