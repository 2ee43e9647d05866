/** GitHub's API with one token. It shares no code with Docket, so it reports what GitHub itself does. */
export class GitHub {
  constructor(env, token) {
    this.env = env;
    this.token = token;
  }

  /** A path that does not start with a slash is below the repository's. A refusal is thrown, with its `status`. */
  rest(method, path, body) {
    const root = path.startsWith('/') ? '' : `/repos/${this.env.GITHUB_REPOSITORY}/`;
    return this.send(method, `${this.env.GITHUB_API_URL}${root}${path}`.replace(/\/$/, ''), body);
  }

  async list(path) {
    const items = [];
    for (let page = 1; items.length === (page - 1) * 100; page++)
      items.push(...(await this.rest('GET', `${path}?per_page=100&page=${page}`)));
    return items;
  }

  /** The first error is thrown, with its `type` and `path`. */
  async graphql(query, variables) {
    const { data, errors } = await this.send('POST', this.env.GITHUB_GRAPHQL_URL, { query, variables });
    if (errors?.length) throw Object.assign(new Error(errors[0].message), errors[0]);
    return data;
  }

  async repository(fields) {
    const [owner, name] = this.env.GITHUB_REPOSITORY.split('/');
    const query = `query { repository(owner: "${owner}", name: "${name}") { ${fields} } }`;
    return (await this.graphql(query)).repository;
  }

  async issue(number, fields) {
    return (await this.repository(`issue(number: ${number}) { ${fields} }`)).issue;
  }

  /** The clean-up knows the run's issues by their titles. */
  open(title, fields) {
    return this.rest('POST', 'issues', { title: `${this.env.SMOKE}: ${title}`, ...fields });
  }

  comment(number, body) {
    return this.rest('POST', `issues/${number}/comments`, { body });
  }

  close(number, reason = 'completed') {
    return this.rest('PATCH', `issues/${number}`, { state: 'closed', state_reason: reason });
  }

  async send(method, url, body) {
    const response = await fetch(url, {
      method,
      headers: { authorization: `Bearer ${this.token}`, 'content-type': 'application/json' },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(30_000),
    });
    const data = JSON.parse((await response.text()) || '{}');
    if (response.ok) return data;
    const message = `${method} ${new URL(url).pathname}: ${data.message} (${response.status})`;
    throw Object.assign(new Error(message), { status: response.status });
  }
}

/** Nothing, if GitHub answers with one of these statuses. */
export const unless = (request, ...statuses) =>
  request.catch((error) => {
    if (!statuses.includes(error.status)) throw error;
  });
