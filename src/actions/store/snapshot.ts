import { fullName } from '../../github/graphql.js';
import { readLabelled, readNumbered } from '../../github/store/issues.js';
import { HEADER_FIELDS, type HeaderNode, headerOf } from '../../github/store/nodes.js';
import {
  type AbsentEntry,
  absentFrom,
  checkOrigin,
  classifyAbsent,
  type TracedEntry,
} from '../../store/absent.js';
import { same } from '../../store/json.js';
import { uidLabel } from '../../store/layout.js';
import { readSnapshot, stamped, updatedSnapshot } from '../../store/snapshot.js';
import { MAX_FILE_BYTES } from '../../text/file.js';
import { code, count, series } from '../../text/markdown.js';
import { isoTime } from '../../text/time.js';
import type { Action } from '../step.js';
import { workspaceFile } from '../workspace.js';
import { openIndex, valuesIn } from './object-index.js';
import { writeJson } from './files.js';
import { unchanged, written } from './results.js';
import type { StoreSession } from './session.js';

const MAX_BYTES = 100 * MAX_FILE_BYTES;

export const snapshot: Action = async (step) => {
  const path = step.inputs.required('path');
  const file = workspaceFile(step, path, MAX_BYTES);
  const earlier = file && readSnapshot(file);
  const index = await openIndex(step);

  const listed = valuesIn(index);
  const absent = absentFrom(earlier, listed);
  const repository = fullName(step.run.repo);
  checkOrigin(earlier, absent, { path, repository });
  const { deleted, strays } = classifyAbsent(await trace(index.session, absent), index.session.layout, path);
  if (strays.length > 0)
    step.log.warning(
      `${path} keeps ${series(strays)}: no issue has or had that id. Remove what you do not need.`,
    );

  const next = updatedSnapshot(earlier, { repository, listed, deleted });
  if (same(earlier, next)) return unchanged(`${code(path)} is up to date.`);
  // The time of the first read, so that a client that asks what has changed since then misses nothing.
  writeJson(step, path, stamped(next, isoTime(index.session.openedAt)));
  return written(
    step,
    'updated',
    `Wrote ${count(listed.length, 'object')} to ${code(path)}, and removed ${deleted.length}.`,
  );
};

async function trace({ step, layout }: StoreSession, absent: readonly AbsentEntry[]): Promise<TracedEntry[]> {
  const { github, run } = step;
  const numbered = absent.filter(({ number }) => number !== undefined);
  const numbers = numbered.flatMap(({ number }) => number ?? []);
  const nodes = await readNumbered<HeaderNode>(github, run.repo, numbers, {
    fields: HEADER_FIELDS,
    size: 100,
  });
  const headers = nodes.map(headerOf);

  const older = absent.filter(({ number }) => number === undefined);
  const labels = older.map(({ id }) => uidLabel(id, layout));
  const labelled = await readLabelled(github, run.repo, labels);
  return [
    ...numbered.map((entry) => ({
      ...entry,
      issues: headers.filter(({ number }) => number === entry.number),
    })),
    ...older.map((entry, at) => ({ ...entry, issues: labelled[at] ?? [] })),
  ];
}
