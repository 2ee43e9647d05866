import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { SandboxSession } from '../../src/cli/sandbox/session.js';
import { commitOf, filesOf } from '../../src/sandbox/world/git.js';
import { parseDuration } from '../../src/text/time.js';
import { Gate } from './gate.js';

/** A repository whose own workflow files do all the work. Each method that acts returns the runs that it started. */
export class Repository extends Gate {
  readonly runner;

  constructor(readonly session: SandboxSession) {
    super(session.github);
    this.runner = session.runner;
  }

  /** Acts, then lets ten seconds pass, in which a waiting step polls once. */
  async after(act, time = '10s') {
    const before = this.runner.runs.length;
    await act();
    await this.runner.advance(parseDuration(time));
    return this.runner.runs.slice(before);
  }

  start(file, inputs = {}, login = 'rita') {
    return this.after(() => this.runner.dispatch(login, file, inputs));
  }

  write(login, text, number = this.number) {
    return this.after(() => this.comment(login, text, number));
  }

  pass(time) {
    return this.after(() => undefined, time);
  }

  /** The files of a default branch. */
  paths(repo = this.github.repo) {
    return filesOf(commitOf(repo.git.resolve('HEAD', 'main')).tree).map(([path]) => path);
  }

  get steps() {
    return this.runner.runs.flatMap(({ jobs }) => jobs.flatMap(({ steps }) => steps));
  }

  /** The `env` of each time that the step of this name was reached. */
  reached(name) {
    return this.steps.filter((step) => step.name === name && step.state !== 'skipped').map(({ env }) => env);
  }

  /** No run has failed, and Docket has not had to warn, as it does of a missing permission. */
  expectClean() {
    expect(this.steps.map(({ log }) => log).filter((log) => /^::(warning|error)/m.test(log))).toEqual([]);
    expect(this.runner.runs.filter(({ state }) => state === 'failure').map(summarizeRun)).toEqual([]);
  }
}

/** A run as one line: its state, and each job's state with the status and reason of its Docket steps. */
export function summarizeRun({ state, jobs, note }) {
  const said = ({ kind, state, outputs, notes }) =>
    kind === 'docket' && outputs.status
      ? [`${outputs.status}/${outputs.reason}`]
      : state === 'failure'
        ? notes
        : [];
  const told = jobs.map((job) =>
    [job.name, job.state, ...job.steps.flatMap(said), job.note ?? []].flat().join(' '),
  );
  return [state, ...told, note ?? []].flat().join('; ');
}

export async function opened(root, bundle = false) {
  const session = await SandboxSession.open(root, bundle);
  onTestFinished(() => session.github.stop());
  return new Repository(session);
}

/** A folder of examples/, run by the built bundle. */
export const example = (name) => opened(join(import.meta.dirname, '../../examples', name), true);

/** A folder that lasts as long as the test. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const root = mkdtempSync(join(tmpdir(), 'docket-test-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}
