import { isObject, memberOf, objectOf, type RawJson, readJson, scalar, textOf } from './json.js';

/** What one comment says, in any of gh-store's formats. */
export interface StoreEntry {
  readonly mode: 'initial' | 'append' | 'replace';
  readonly data: RawJson;
  /** The comment's `_meta`, which gh-store's oldest format lacks. */
  readonly meta?: RawJson;
}

/** The step that posts an entry. It is written into the entry, so that a retry or a re-run does not post it again. */
export interface PostingStep {
  readonly step: string;
  readonly attempt: number;
}

/** It names the format of Docket's own keys in `_meta`. */
const CLIENT_VERSION = 'docket-1';
const REQUIRED = ['client_version', 'timestamp', 'update_mode'];

/** Nothing, for a comment that is not an entry, such as prose or `42`. */
export function entryIn(comment: string): StoreEntry | undefined {
  const { json } = readJson(comment, 1);
  if (!isObject(json)) return undefined;
  const [data, meta] = [json.get('_data'), json.get('_meta')];
  if (textOf(json.get('type')) === 'initial_state') {
    const first = data ?? json.get('data');
    return first === undefined ? undefined : { mode: 'initial', data: first, meta };
  }
  if (data === undefined) return readJson(comment).problem ? undefined : { mode: 'append', data: json };
  if (REQUIRED.some((key) => (memberOf(meta, key) ?? 'null') === 'null')) return undefined;
  const mode = textOf(memberOf(meta, 'update_mode'));
  return mode === 'replace' || (mode === 'append' && isObject(data)) ? { mode, data, meta } : undefined;
}

export function envelopeOf(
  { mode, data }: StoreEntry,
  { number, at, writer }: { number: number; at: string; writer: PostingStep },
): RawJson {
  return objectOf({
    _data: data,
    _meta: objectOf({
      client_version: scalar(CLIENT_VERSION),
      timestamp: timeOf(at),
      update_mode: scalar(mode === 'replace' ? mode : 'append'),
      issue_number: scalar(number),
      docket_step: scalar(writer.step),
      docket_attempt: scalar(writer.attempt),
    }),
    ...(mode === 'initial' && { type: scalar('initial_state') }),
  });
}

export const postingStepOf = (entry: StoreEntry | undefined): Partial<PostingStep> => ({
  step: textOf(memberOf(entry?.meta, 'docket_step')),
  attempt: Number(memberOf(entry?.meta, 'docket_attempt')),
});

/** A time as gh-store's Python client writes it, with `+00:00` for `Z`. */
export const timeOf = (iso: string): RawJson => scalar(iso.replace(/Z$/, '+00:00'));
