import { request } from '../http/request.js';
import { messageOf } from '../text/failure.js';
import { SECOND } from '../text/time.js';

export interface JiraAccount {
  /** Without a slash at the end. */
  readonly url: string;
  /** The account's e-mail address, which Jira Cloud needs with a token and Data Center does not. */
  readonly email?: string;
  readonly token: string;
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

  constructor(
    private readonly account: JiraAccount,
    private readonly sleep: (ms: number) => Promise<void>,
  ) {
    this.cloud = account.email !== undefined;
  }

  async send<Data>(method: string, path: string, body?: object): Promise<Data> {
    const { url, email, token } = this.account;
    const headers = {
      accept: 'application/json',
      'content-type': 'application/json',
      authorization: email
        ? `Basic ${Buffer.from(`${email}:${token}`).toString('base64')}`
        : `Bearer ${token}`,
    };
    const address = `${url}/rest/api/${this.cloud ? 3 : 2}/${path}`;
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
    return JSON.parse(text);
  } catch {
    throw new Error(NOT_JIRA);
  }
}

function refusal(status: number, text: string): string {
  const advice = {
    401: ' Check jira_api_token, and give jira_user_email for Jira Cloud only.',
    403: " The account needs Jira's permissions to edit issues and to administer projects.",
  }[status];
  return `Jira answered ${status}: ${text.slice(0, 200) || 'nothing'}.${advice ?? ''}`;
}
