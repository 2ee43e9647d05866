import { type Commit, entryAt, filesOf, type Tree } from '../../sandbox/world/git.js';
import { decode } from '../../text/decode.js';
import { InvalidFile } from '../../text/file.js';
import { isZone, ZONE_HINT } from '../../text/zone.js';
import { isWorkflowPath, readWorkflow } from '../workflows/read.js';
import type { Workflow } from '../workflows/workflow.js';

/** The workflow files of a commit. As on GitHub, one that is broken does not stop the others. */
export interface WorkflowFiles {
  readonly workflows: readonly Workflow[];
  readonly broken: readonly InvalidFile[];
}

const cache = new WeakMap<Tree, WorkflowFiles>();

export async function workflowFilesAt({ tree }: Commit): Promise<WorkflowFiles> {
  const folder = entryAt(tree, '.github/workflows');
  if (folder?.kind !== 'Tree') return { workflows: [], broken: [] };
  const files = cache.get(folder) ?? (await read(folder));
  cache.set(folder, files);
  return files;
}

async function read(folder: Tree): Promise<WorkflowFiles> {
  const [workflows, broken]: [Workflow[], InvalidFile[]] = [[], []];
  for (const [path, { bytes }] of filesOf(folder, '.github/workflows/')) {
    if (!isWorkflowPath(path)) continue;
    try {
      workflows.push(withKnownZones(await readWorkflow({ path, text: decode(bytes, path) })));
    } catch (error) {
      if (!(error instanceof InvalidFile)) throw error;
      broken.push(error);
    }
  }
  return { workflows, broken };
}

function withKnownZones(workflow: Workflow): Workflow {
  const problems = workflow.triggers.flatMap(({ line, schedules }) =>
    schedules
      .filter(({ timezone }) => !isZone(timezone))
      .map(({ timezone }) => ({ line, message: `"timezone" must be ${ZONE_HINT}, not "${timezone}".` })),
  );
  if (problems.length > 0) throw new InvalidFile(workflow.path, problems);
  return workflow;
}
