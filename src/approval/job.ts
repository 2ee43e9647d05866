/** One execution of one step of a workflow. A field is empty, or zero, in what format 1 stored. */
export interface Job {
  /** The run, the job and the matrix leg, as `run/job/leg`. */
  readonly id: string;
  /** `GITHUB_ACTION`, which differs between the steps of a job. */
  readonly step: string;
  readonly attempt: number;
  /** Random. Two calls of one reusable workflow or composite action agree in every other field. */
  readonly process: string;
}

export const runIdOf = ({ id }: Pick<Job, 'id'>): string => id.split('/', 1).join('');

/** Whether the two may be the same step of the same run. */
export const isSameStep = (a: Job, b: Job): boolean =>
  a.id === b.id && (a.step === b.step || a.step === '' || b.step === '');

/** A step runs once in each attempt, so what another process did in this attempt is never its own. */
export const isOwn = (done: Job | undefined, job: Job): boolean =>
  done !== undefined && isSameStep(done, job) && (done.attempt < job.attempt || done.process === job.process);
