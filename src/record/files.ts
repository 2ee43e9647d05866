import { Failure } from '../text/failure.js';
import type { Graph } from './graph.js';
import { oneItemPerLine, pretty } from './json.js';
import { linked, type LinkedRecord } from './links.js';
import { type Mirror, MIRROR_FILE, recordsOf, writeMirror } from './mirror.js';
import { PAGE_FILE, pageOf, type Site } from './page.js';
import { rankingOf } from './ranking.js';
import { receiptPath, receiptsOf } from './receipts.js';
import type { Rulebook } from './rules.js';
import { summaryOf } from './summary.js';

/** Every file that is rendered from a mirror, by its path within the target folder. */
export interface Rendering {
  /**
   * The mirror's own file comes first. An empty repository gets its first file in a commit of its own, and if the run
   * dies there, the next run can render the rest from the mirror.
   */
  readonly files: ReadonlyMap<string, string>;
  readonly graph: Graph;
}

/** GitHub reads no blob of over 100 MB, and a file travels as base64 inside a request. */
const MAX_FILE_MB = 40;

export function render(mirror: Mirror, rulebook: Rulebook, site?: Site): Rendering {
  const { records, graph } = linked(recordsOf(mirror), rulebook);
  const byType = new Map(mirror.types.map(({ type }): [string, LinkedRecord[]] => [type, []]));
  for (const record of records) byType.get(record.type)?.push(record);

  const shared = new Map<string, string>();
  for (const [type, list] of byType) {
    const rules = rulebook.of(type);
    shared.set(`snapshots/${rules.folder}.json`, oneItemPerLine({ version: 1, type, records: list }));
    shared.set(
      `snapshots/${rules.folder}-summary.json`,
      pretty({ version: 1, type, ...summaryOf(list, rules) }),
    );
    if (rules.ranking)
      shared.set(
        `snapshots/${rules.folder}-ranking.json`,
        oneItemPerLine({ version: 1, type, ...rankingOf(list, rules.ranking) }),
      );
  }
  if (rulebook.declared.some((type) => rulebook.of(type).links.length > 0))
    shared.set('snapshots/graph.json', oneItemPerLine({ version: 1, ...graph }));
  if (site)
    shared.set(
      PAGE_FILE,
      pageOf(
        site,
        mirror.types.map(({ type }) => rulebook.of(type)),
        shared,
      ),
    );

  const files = new Map([
    [MIRROR_FILE, writeMirror({ ...mirror, files: [...shared.keys()].sort() })],
    ...shared,
  ]);
  for (const [path, text] of files) {
    if (Buffer.byteLength(text) <= MAX_FILE_MB * 1024 * 1024) continue;
    throw new Failure(
      'limit_exceeded',
      `${path} would pass ${MAX_FILE_MB} MB, the most that Docket writes to one file. Turn raw_body off, make long fields private, or mirror fewer records.`,
    );
  }
  for (const record of records)
    files.set(`${rulebook.of(record.type).folder}/${record.id}.json`, pretty(record));
  for (const receipt of receiptsOf(mirror, rulebook))
    files.set(receiptPath(receipt.id), pretty({ version: 1, ...receipt }));
  return { files, graph };
}

export function recordPaths(mirror: Mirror): Set<string> {
  const folders = new Map(mirror.types.map(({ type, folder }) => [type, folder]));
  return new Set(recordsOf(mirror).map(({ type, id }) => `${folders.get(type) ?? ''}/${id}.json`));
}

/** The files that Docket wrote for this mirror, which are all that it may delete. */
export function ownedBy(mirror: Mirror): Set<string> {
  const submissions = [
    ...mirror.entries.flatMap(({ submission }) => submission ?? []),
    ...(mirror.refusals ?? []),
  ];
  return new Set([...recordPaths(mirror), ...submissions.map(({ id }) => receiptPath(id)), ...mirror.files]);
}
