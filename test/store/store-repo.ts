import { react } from '../../src/sandbox/world/issues.js';
import { commentsOn } from '../../src/sandbox/world/model.js';
import { sandbox } from '../support/sandbox.js';

/** A comment as gh-store's clients write it. */
export const envelope = (data, update_mode = 'append', more = {}) =>
  JSON.stringify(
    {
      _data: data,
      _meta: { client_version: '0.11', timestamp: '2027-01-01T00:00:00Z', update_mode },
      ...more,
    },
    null,
    2,
  );

export const marks = (comment) => comment.reactions.map(({ content }) => content);

/** A repository where maya can write and tom can triage, with ways to act as Docket and as another client. */
export async function storeRepo(files = {}, setup = {}) {
  const github = await sandbox({ files, people: { maya: 'write', tom: 'triage' }, ...setup });
  const inputsOf = (operation, object_id?, data?) => ({
    action: 'store',
    operation,
    object_id,
    data: typeof data === 'string' ? data : JSON.stringify(data),
  });
  const run = (operation, id?, data?, { inputs = {}, ...options } = {}) =>
    github.run({ ...inputsOf(operation, id, data), ...inputs }, options);
  const thumb = (login, comment) => react(github.as(login), comment, 'THUMBS_UP');
  return {
    github,
    run,
    thumb,
    get: async (id) => JSON.parse((await run('get', id)).outputs.data),
    body: (number = 1) => JSON.parse(github.issue(number).body),
    comments: (number = 1) => commentsOn(github.issue(number)),
    send: (login, data, number = 1) => github.as(login).comment(number, envelope(data)),
    /** Creates an object as another client does. */
    seed(id, data, { login = 'maya', labels = ['gh-store', 'stored-object', `UID:${id}`] } = {}) {
      const client = github.as(login);
      const { number } = client.open({
        title: `Stored Object: ${id}`,
        body: JSON.stringify(data, null, 2),
        labels,
      });
      thumb(login, client.comment(number, envelope(data, 'append', { type: 'initial_state' })).comment);
      client.close(number);
      return number;
    },
  };
}

export const writes = (ran) => ran.requests.filter(({ write }) => write);
