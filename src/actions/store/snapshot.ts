import { fullName } from '../../github/graphql.js';
import { readLabelled, readNumbered } from '../../github/store/issues.js';
import { HEAD_FIELDS, type HeadNode, headOf } from '../../github/store/nodes.js';
import { type Absent, absentFrom, checkOrigin, fatesOf, type Traced } from '../../store/absent.js';
import { same } from '../../store/json.js';
import { uidLabel } from '../../store/layout.js';
import { readSnapshot, stamped, updatedSnapshot } from '../../store/snapshot.js';
import { MAX_FILE_BYTES } from '../../text/file.js';
import { code, count, series } from '../../text/markdown.js';
import { isoTime } from '../../text/time.js';
import { workspaceFile } from '../config.js';
import type { Action } from '../step.js';
import { openCatalog, valuesIn } from './catalog.js';
import { writeJson } from './files.js';
import { unchanged, written } from './results.js';
import type { Session } from './session.js';

const MAX_BYTES = 100 * MAX_FILE_BYTES;

export const snapshot: Action = async (step) => {
  const path = step.inputs.required('path');
  const file = workspaceFile(step, path, MAX_BYTES);
  const earlier = file && readSnapshot(file);
  const catalog = await openCatalog(step);

  const listed = valuesIn(catalog);
  const absent = absentFrom(earlier, listed);
  const repository = fullName(step.run.repo);
  checkOrigin(earlier, absent, { path, repository });
  const { deleted, strays } = fatesOf(await trace(catalog.session, absent), catalog.session.layout, path);
  if (strays.length > 0)
    step.log.warning(
      `${path} keeps ${series(strays)}: no issue has or had that id. Remove what you do not need.`,
    );

  const next = updatedSnapshot(earlier, { repository, listed, deleted });
  if (same(earlier, next)) return unchanged(`${code(path)} is up to date.`);
  // The time of the first read, so that a client that asks what has changed since then misses nothing.
  writeJson(step, path, stamped(next, isoTime(catalog.session.openedAt)));
  return written(
    step,
    'updated',
    `Wrote ${count(listed.length, 'object')} to ${code(path)}, and removed ${deleted.length}.`,
  );
};

async function trace({ step, layout }: Session, absent: readonly Absent[]): Promise<Traced[]> {
  const { github, run } = step;
  const numbered = absent.filter(({ number }) => number !== undefined);
  const numbers = numbered.flatMap(({ number }) => number ?? []);
  const nodes = await readNumbered<HeadNode>(github, run.repo, numbers, { fields: HEAD_FIELDS, size: 100 });
  const heads = nodes.map(headOf);

  const older = absent.filter(({ number }) => number === undefined);
  const labels = older.map(({ id }) => uidLabel(id, layout));
  const labelled = await readLabelled(github, run.repo, labels);
  return [
    ...numbered.map((entry) => ({ ...entry, issues: heads.filter(({ number }) => number === entry.number) })),
    ...older.map((entry, at) => ({ ...entry, issues: labelled[at] ?? [] })),
  ];
}
