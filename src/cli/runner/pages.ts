import { posix } from 'node:path';
import type { Files } from '../../sandbox/world/person.js';
import { usesAction } from '../workflows/workflow.js';
import type { StepRun, WorkflowRun } from './run-state.js';

/** What GitHub Pages would serve. A deployment is named by its run's commit, and only the first of a name counts. */
export class PagesSite {
  files: Files = {};
  private readonly uploads = new WeakMap<WorkflowRun, Files>();
  private readonly deployedCommits = new Set<string>();

  /** Notes what a step that is not run would have uploaded or deployed. */
  follow(run: WorkflowRun, { step, state, inputs, notes }: StepRun, workspace: Files): void {
    if (state !== 'success') return;
    if (usesAction(step, 'actions/upload-pages-artifact'))
      this.uploads.set(run, filesUnder(inputs.path ?? '_site', workspace));
    if (!usesAction(step, 'actions/deploy-pages')) return;
    const { sha } = run.origin.commit;
    if (this.deployedCommits.has(sha))
      notes.push(
        `The site would not change: Pages serves only the first deployment from ${sha.slice(0, 7)}.`,
      );
    else this.files = this.uploads.get(run) ?? {};
    this.deployedCommits.add(sha);
  }
}

const filesUnder = (folder: string, workspace: Files): Files =>
  Object.fromEntries(
    Object.entries(workspace)
      .map(([path, content]) => [posix.relative(folder, path), content] as const)
      .filter(([path]) => !path.startsWith('../')),
  );
