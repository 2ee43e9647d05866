import type { Call, GitHub, Reply, Variables } from './client.js';

/** The last answer to each request, for as long as its client lives. */
const answers = new WeakMap<GitHub, Map<string, Reply<unknown>>>();

/** A GET that is repeated with the ETag of its last answer, so that it costs no quota while nothing changes. */
export async function getAgain<Data>(
  github: GitHub,
  route: string,
  parameters: Variables,
  call: Call,
): Promise<Reply<Data>> {
  const known = answers.get(github) ?? new Map<string, Reply<unknown>>();
  answers.set(github, known);
  const key = JSON.stringify([route, parameters]);
  const last = known.get(key) as Reply<Data> | undefined;
  const headers: Record<string, string> = last?.headers.etag ? { 'if-none-match': last.headers.etag } : {};
  const reply = await github.send<Data>(route, parameters, { ...call, headers });
  if (last && reply.status === 304) return last;
  known.set(key, reply);
  return reply;
}

/**
 * Every item of a list that GitHub sends under `key`, beside a `total_count`. The count is part of each page, so an
 * unchanged page still says rightly whether another follows.
 */
export async function getAllAgain<Item>(
  github: GitHub,
  route: string,
  parameters: Variables,
  call: Call & { readonly key: string },
): Promise<Item[]> {
  const items: Item[] = [];
  for (let page = 1; ; page++) {
    const query = { ...parameters, per_page: 100, page };
    const { data, headers } = await getAgain<Record<string, Item[]>>(github, route, query, call);
    items.push(...(data[call.key] ?? []));
    if (!headers.link?.includes('rel="next"')) return items;
  }
}
