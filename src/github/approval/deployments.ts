import { shorten } from '../../text/markdown.js';
import type { GitHub } from '../client.js';
import type { Repo } from '../graphql.js';

/** Docket's deployments carry their request in the payload, which is how it knows them again. */
export interface Origin {
  readonly issue: number;
  readonly stage: number;
  readonly version?: string;
}

export interface Deployment {
  readonly id: number;
  readonly sha: string;
  readonly ref: string;
  readonly payload: { readonly docket?: Origin } | string | null;
}

export interface DeploymentStatus {
  readonly state: 'pending' | 'queued' | 'success' | 'failure' | 'error' | 'inactive';
  readonly description: string;
  readonly logUrl: string;
  readonly environmentUrl?: string;
}

const ROUTE = '/repos/{owner}/{repo}/deployments';
const reading = { to: 'read deployments', needs: 'deployments: read' };
const needs = 'deployments: write';

/** How many earlier deployments are searched for a success. Each takes a request. */
const MAX_LOOKED_AT = 30;

export const originOf = ({ payload }: Deployment): Origin | undefined =>
  typeof payload === 'object' ? payload?.docket : undefined;

/** One environment's deployments. */
export class Deployments {
  constructor(
    private readonly github: GitHub,
    private readonly repo: Repo,
    private readonly environment: string,
  ) {}

  /** The id of the one for this request and stage. `look` says that an earlier run may have made it. */
  async ensure(sha: string, origin: Origin, description: string, look: boolean): Promise<number> {
    const { github, repo, environment } = this;
    const find = async (): Promise<Deployment | undefined> =>
      (await this.list({ sha }, { ...reading, needs })).findLast((deployment) => {
        const { issue, stage } = originOf(deployment) ?? {};
        return issue === origin.issue && stage === origin.stage;
      });
    // By default GitHub would merge the default branch into the ref, and ask for green checks.
    const fields = { ref: sha, auto_merge: false, required_contexts: [], payload: { docket: origin } };
    const make = (): Promise<Deployment> =>
      github.rest(
        `POST ${ROUTE}`,
        { ...repo, ...fields, environment, description },
        { to: 'make a deployment', needs },
      );
    return ((look ? await find() : undefined) ?? (await github.once(make, find))).id;
  }

  /** With `look`, nothing is written if this is the latest status already. */
  async setStatus(id: number, status: DeploymentStatus, look: boolean): Promise<void> {
    const { state, description, logUrl, environmentUrl } = status;
    const find = async (): Promise<true | undefined> => (await this.states(id))[0] === state || undefined;
    const fields = {
      state,
      description: shorten(description, 140),
      log_url: logUrl,
      environment_url: environmentUrl,
    };
    const call = { to: "set the deployment's status", needs };
    const make = (): Promise<unknown> =>
      this.github.rest(`POST ${ROUTE}/{id}/statuses`, { ...this.repo, id, ...fields }, call);
    if (!look || !(await find())) await this.github.once(make, find);
  }

  /** A success that a later deployment made inactive still counts. One that was then reported failed does not. */
  async lastSuccess(except: number | undefined): Promise<Deployment | undefined> {
    for (const deployment of (await this.list({}))
      .filter(({ id }) => id !== except)
      .slice(0, MAX_LOOKED_AT)) {
      const states = await this.states(deployment.id);
      if (states.find((state) => state !== 'inactive') === 'success') return deployment;
    }
    return undefined;
  }

  /** Deployments and their states both come newest first. */
  private list(filter: { sha?: string }, call = reading): Promise<Deployment[]> {
    const { repo, environment } = this;
    return this.github.rest(`GET ${ROUTE}`, { ...repo, environment, ...filter, per_page: 100 }, call);
  }

  private async states(id: number): Promise<string[]> {
    const route = `GET ${ROUTE}/{id}/statuses`;
    const statuses = await this.github.rest<{ state: string }[]>(
      route,
      { ...this.repo, id, per_page: 100 },
      reading,
    );
    return statuses.map(({ state }) => state);
  }
}
