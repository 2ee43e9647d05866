import { request } from '../http/request.js';
import { messageOf } from '../text/failure.js';
import { SECOND } from '../text/time.js';
import { gatewayOf, isAddress, isAtlassianSite, isGateway } from './address.js';

export interface JiraAccount {
  /** The site or its gateway, without a slash at the end. */
  readonly url: string;
  /** The account's e-mail address, which Jira Cloud needs with a token and Data Center does not. */
  readonly email?: string;
  readonly token?: string;
}

export class JiraError extends Error {
  constructor(
    message: string,
    /** Zero if no answer came. */
    readonly status: number,
  ) {
    super(message);
  }
}

const TRIES = 3;
const TIMEOUT = 15 * SECOND;
const LONGEST_PAUSE = 30 * SECOND;

/** Requests to Jira. It gives up soon, because a decision never waits on Jira. */
export class JiraClient {
  readonly cloud: boolean;
  readonly hasToken: boolean;
  private base?: Promise<string>;

  constructor(
    private readonly account: JiraAccount,
    private readonly sleep: (ms: number) => Promise<void>,
  ) {
    const { url, email, token } = account;
    this.cloud = email !== undefined || isGateway(url) || isAtlassianSite(url);
    this.hasToken = token !== undefined;
  }

  /** The address at which people see this Jira. */
  async site(): Promise<string> {
    if (!isGateway(this.account.url)) return this.account.url;
    if (!this.hasToken) throw new JiraError("Jira's gateway names its site only to jira_api_token.", 0);
    const { baseUrl } = await this.send<{ baseUrl?: unknown }>('GET', 'serverInfo');
    if (typeof baseUrl !== 'string' || !isAddress(baseUrl)) throw new JiraError(NOT_JIRA, 200);
    return baseUrl.replace(/\/+$/, '');
  }

  async send<Data>(method: string, path: string, body?: object): Promise<Data> {
    const base = await (this.base ??= this.findBase());
    return this.call(method, `${base}/rest/api/${this.cloud ? 3 : 2}/${path}`, this.credentials(), body);
  }

  /**
   * The address that takes the token. A Cloud site treats a token that it does not take as no token, and answers
   * with an empty list. Only `myself` says so plainly.
   */
  private async findBase(): Promise<string> {
    const { url } = this.account;
    if (!this.cloud || isGateway(url)) return url;
    try {
      await this.call('GET', `${url}/rest/api/3/myself`, this.credentials());
      return url;
    } catch (error) {
      if (!(error instanceof JiraError) || ![401, 403].includes(error.status)) throw error;
      const tenant = await this.call<{ cloudId?: unknown }>('GET', `${url}/_edge/tenant_info`, {}).catch(
        () => undefined,
      );
      if (typeof tenant?.cloudId !== 'string') throw error;
      return gatewayOf(url, tenant.cloudId);
    }
  }

  private credentials(): Record<string, string> {
    const { email, token = '' } = this.account;
    const basic = email && `Basic ${Buffer.from(`${email}:${token}`).toString('base64')}`;
    return { authorization: basic ?? `Bearer ${token}` };
  }

  private async call<Data>(
    method: string,
    address: string,
    credentials: Record<string, string>,
    body?: object,
  ): Promise<Data> {
    const headers = { accept: 'application/json', 'content-type': 'application/json', ...credentials };
    for (let attempt = 1; ; attempt++) {
      let status = 0;
      try {
        const reply = await request(
          address,
          { method, headers, body: body && JSON.stringify(body) },
          TIMEOUT,
        );
        const { text } = reply;
        status = reply.status;
        if (status < 300) return parsed(text || '{}') as Data;
        const pause = Number(reply.headers['retry-after'] ?? attempt) * SECOND;
        if (status !== 429 || attempt === TRIES || !(pause <= LONGEST_PAUSE))
          throw new Error(refusal(status, text));
        await this.sleep(pause);
      } catch (error) {
        throw new JiraError(
          status ? messageOf(error) : `Jira could not be reached: ${messageOf(error)}.`,
          status,
        );
      }
    }
  }
}

export const NOT_JIRA = "Jira's answer is not that of its API. Check jira_base_url, and any proxy before it.";

function parsed(text: string): unknown {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    throw new Error(NOT_JIRA);
  }
}

function refusal(status: number, text: string): string {
  const advice = {
    401: ' Check jira_api_token and its scopes, and give jira_user_email for Jira Cloud only.',
    403: " The account needs Jira's permissions to edit issues and to administer projects.",
  }[status];
  return `Jira answered ${status}: ${text.slice(0, 200) || 'nothing'}.${advice ?? ''}`;
}
