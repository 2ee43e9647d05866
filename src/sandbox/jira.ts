import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface JiraTicket {
  readonly summary: string;
  readonly type: string;
  readonly status: string;
  /** By name. */
  readonly fixVersions: string[];
}

type Reply = readonly [status: number, body?: unknown, headers?: Record<string, string>];

interface Body {
  readonly issueIdsOrKeys?: string[];
  readonly jql?: string;
  readonly validateQuery?: boolean;
  readonly maxResults?: number;
  readonly fields?: string[];
  readonly name?: string;
  readonly projectId?: unknown;
  readonly update?: { readonly fixVersions: { readonly add: { readonly id: string } }[] };
}

const CLOUD_ID = '11223344-a1b2-3b33-c444-def123456789';
const GATEWAY = `/ex/jira/${CLOUD_ID}`;

const refusal = (status: number, message: string): Reply => [status, { errorMessages: [message] }];
const projectOf = (key: string): string => key.replace(/-\d+$/, '');

/** Jira Cloud or Data Center on loopback. Each has only its own paths and its own way to sign in. */
export class Jira {
  url = '';
  /** Jira Cloud's other address, which stands for api.atlassian.com. */
  gateway = '';
  readonly email = 'robot@example.com';
  readonly token = 'jira-token';
  readonly tickets = new Map<string, JiraTicket>();
  readonly versions: { readonly project: string; readonly name: string }[] = [];
  /** Each as `METHOD path`. */
  readonly requests: string[] = [];
  /** Answers to give, in order, before any real one. */
  readonly faults: Reply[] = [];
  mayAdminister = true;
  /** Whether the token has scopes, and so works only at the gateway. */
  scoped = false;
  private readonly http = createServer((request, response) => {
    void this.answer(request).then(([status, body, headers]) =>
      response.writeHead(status, headers).end(body ? JSON.stringify(body) : undefined),
    );
  });

  private constructor(readonly edition: 'cloud' | 'data-center') {}

  static async start(edition: Jira['edition']): Promise<Jira> {
    const jira = new Jira(edition);
    await new Promise<void>((resolve) => jira.http.listen(0, '127.0.0.1', resolve));
    jira.url = `http://127.0.0.1:${(jira.http.address() as AddressInfo).port}`;
    jira.gateway = jira.url + GATEWAY;
    return jira;
  }

  async stop(): Promise<void> {
    this.http.closeAllConnections();
    await new Promise((resolve) => this.http.close(resolve));
  }

  private get projects(): string[] {
    return [...new Set([...this.tickets.keys()].map(projectOf))];
  }

  private async answer(request: IncomingMessage): Promise<Reply> {
    const body = JSON.parse((await text(request)) || '{}') as Body;
    const cloud = this.edition === 'cloud';
    this.requests.push(`${request.method ?? ''} ${request.url ?? ''}`);
    const fault = this.faults.shift();
    if (fault) return fault;
    const { url = '', method = '', headers } = request;
    if (cloud && url === '/_edge/tenant_info') return [200, { cloudId: CLOUD_ID }];
    const atGateway = cloud && url.startsWith(`${GATEWAY}/`);
    const [, path] =
      (cloud ? /^\/rest\/api\/[23]\/(.*)/ : /^\/rest\/api\/2\/(.*)/).exec(
        url.slice(atGateway ? GATEWAY.length : 0),
      ) ?? [];
    const route = `${method} ${path ?? ''}`;
    // The site takes someone that it does not know for a visitor, who sees no issue.
    if (!this.accepts(headers.authorization, atGateway))
      return cloud && !atGateway && route === 'POST issue/bulkfetch'
        ? [200, { issues: [] }]
        : refusal(401, 'Unauthorized');

    if (route === 'GET myself') return [200, { emailAddress: this.email }];
    if (route === 'GET serverInfo') return [200, { baseUrl: this.url }];
    if (route === 'POST search')
      return cloud ? refusal(410, 'The requested API has been removed.') : this.search(body);
    if (route === 'POST issue/bulkfetch' && cloud)
      return (body.issueIdsOrKeys ?? []).length > 100
        ? refusal(400, 'Too many issues.')
        : this.issues(body.issueIdsOrKeys ?? [], body);
    if (route === 'POST version') return this.addVersion(body);
    const [, project] = /^GET project\/(\d+)\/versions$/.exec(route) ?? [];
    if (project)
      return [
        200,
        this.versions.flatMap((version, id) =>
          version.project === this.projects[Number(project)] ? { ...version, id: String(id) } : [],
        ),
      ];
    const [, key] = /^PUT issue\/(.+)$/.exec(route) ?? [];
    return key ? this.update(key, body) : refusal(404, 'Not Found');
  }

  private accepts(authorization: string | undefined, atGateway: boolean): boolean {
    const [basic, bearer] = [`Basic ${btoa(`${this.email}:${this.token}`)}`, `Bearer ${this.token}`];
    if (this.edition === 'data-center') return authorization === bearer;
    return this.scoped
      ? atGateway && (authorization === basic || authorization === bearer)
      : authorization === basic;
  }

  /** One unknown key fails the whole search, unless validation is off. */
  private search(body: Body): Reply {
    const keys = JSON.parse(`[${/^key in \((.*)\)$/.exec(body.jql ?? '')?.[1] ?? ''}]`) as string[];
    const unknown = keys.find((key) => !this.tickets.has(key));
    if (unknown && body.validateQuery !== false)
      return refusal(400, `An issue with key '${unknown}' does not exist.`);
    return this.issues(keys.filter((key) => this.tickets.has(key)).slice(0, body.maxResults ?? 50), body);
  }

  /** In the order of their ids, with only the fields asked for. */
  private issues(keys: readonly string[], { fields = [] }: Body): Reply {
    const issues = [...this.tickets]
      .filter(([key]) => keys.includes(key))
      .map(([key, { summary, type, status, fixVersions }]) => {
        const all = {
          summary,
          issuetype: { name: type },
          status: { name: status },
          fixVersions: fixVersions.map((name) => ({ name })),
          project: { id: String(this.projects.indexOf(projectOf(key))) },
        };
        return {
          key,
          fields: Object.fromEntries(Object.entries(all).filter(([name]) => fields.includes(name))),
        };
      });
    return [200, { issues }];
  }

  private addVersion({ name, projectId }: Body): Reply {
    const project = typeof projectId === 'number' ? this.projects[projectId] : undefined;
    if (!this.mayAdminister) return refusal(403, 'You must administer the project.');
    if (!name || !project) return refusal(400, 'A name and a numeric projectId are required.');
    if (this.versions.some((version) => version.project === project && version.name === name))
      return refusal(400, 'A version with this name already exists.');
    return [201, { id: String(this.versions.push({ project, name }) - 1), name }];
  }

  private update(key: string, { update }: Body): Reply {
    const ticket = this.tickets.get(key);
    const version = this.versions[Number(update?.fixVersions[0]?.add.id)];
    if (!ticket) return refusal(404, 'Issue does not exist.');
    if (version?.project !== projectOf(key)) return refusal(400, 'Version id is not valid.');
    if (!ticket.fixVersions.includes(version.name)) ticket.fixVersions.push(version.name);
    return [204];
  }
}
