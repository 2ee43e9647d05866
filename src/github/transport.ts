import { defaults, getOctokitOptions, GitHub } from '@actions/github/lib/utils';
import type { HttpRequest } from '../http/request.js';
import { withTimeLimit } from '../http/time-limit.js';
import { MINUTE } from '../text/time.js';

/** Loading this file takes longer than Node takes to start, so `client.ts` loads it at the first request. */

type Incoming = Pick<Response, 'url' | 'status' | 'headers' | 'text' | 'arrayBuffer'>;

/** As much of `fetch` as Octokit uses. */
export type Fetch = (url: string, request: HttpRequest) => Promise<Incoming>;

export type Octokit = InstanceType<typeof GitHub>;

export const octokitFor = (token: string, baseUrl: string, fetch = overNetwork(baseUrl)): Octokit =>
  new GitHub(getOctokitOptions(token, { baseUrl, userAgent: 'docket', request: { fetch } }));

/** Reads each body within the time limit, since Octokit takes one that stalls or breaks off for an empty one. */
export function overNetwork(apiUrl: string, ms = MINUTE): Fetch {
  return async (address, request) => {
    const send = await fetchFor(apiUrl);
    return withTimeLimit(ms, async (signal) => {
      const response = await send(address, { ...request, signal });
      const { url, status, headers } = response;
      const bytes = await response.arrayBuffer();
      const text = (): Promise<string> => Promise.resolve(Buffer.from(bytes).toString());
      return { url, status, headers, text, arrayBuffer: () => Promise.resolve(bytes) };
    });
  };
}

/**
 * The library chooses its proxy once, for the process's GITHUB_API_URL. The `docket` command may talk to another
 * address, such as the sandbox's, which that proxy must not get.
 */
async function fetchFor(apiUrl: string): Promise<typeof fetch> {
  const own = defaults.request?.fetch as typeof fetch;
  if (apiUrl === defaults.baseUrl) return own;
  const { getProxyUrl } = await import('@actions/http-client');
  return getProxyUrl(apiUrl) === getProxyUrl(defaults.baseUrl ?? apiUrl) ? own : fetch;
}
