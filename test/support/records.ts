import { stringify } from 'yaml';
import { ancestry, commitOf, filesOf } from '../../src/sandbox/world/git.js';
import { element, formFile, renderForm } from './forms.js';
import { sandbox } from './sandbox.js';

export const TASK_FORM = formFile(
  [
    element('input', 'summary', 'Summary', { required: true }),
    element('textarea', 'details', 'Details'),
    element('input', 'contact', 'Your e-mail'),
    element('dropdown', 'priority', 'Priority', { options: ['High', 'Low'] }),
    element('checkboxes', 'areas', 'Areas', { options: [{ label: 'Web' }, { label: 'API' }] }),
  ],
  { labels: ['record:task'] },
);
export const FORM_PATH = '.github/ISSUE_TEMPLATE/task.yml';
export const WITH_FORM = { [FORM_PATH]: TASK_FORM };

export const taskBody = (answers = {}) => renderForm(TASK_FORM, { summary: 'Do it', ...answers });

export const configFile = (config) => ({ '.github/records.yml': stringify({ version: 1, ...config }) });

/** A body with a heading for each field. */
export const headed = (fields) =>
  Object.entries(fields)
    .map(([label, text]) => `### ${label}\n\n${text}`)
    .join('\n\n');

/** A repository in which `writer` has write access and `triager` only triage. Each act by a person takes a minute. */
export async function records({ config = undefined, files = {}, bundle = false } = {}) {
  const github = await sandbox({
    files: { ...files, ...(config && configFile(config)) },
    people: { writer: 'write', triager: 'triage' },
    bundle,
  });
  const paced = (login) =>
    new Proxy(github.as(login), {
      get:
        (person, name) =>
        (...args) => (github.advance('1m'), person[name](...args)),
    });
  const [writer, triager, stranger] = ['writer', 'triager', 'stranger'].map(paced);
  const head = (repo = github.repo, branch = 'HEAD') =>
    commitOf(repo.git.resolve(branch, repo.defaultBranch));
  const tree = (...at) =>
    Object.fromEntries(filesOf(head(...at).tree).map(([path, { bytes }]) => [path, String(bytes)]));
  const data = () => Object.fromEntries(Object.entries(tree()).filter(([path]) => path.startsWith('data/')));
  const sync = (event?, inputs = {}, options = {}) =>
    github.run({ action: 'sync-record', ...inputs }, { event, ...options });
  return {
    github,
    writer,
    triager,
    stranger,
    head,
    tree,
    data,
    sync,
    commits: (...at) => ancestry(head(...at)).size,
    read: (path) => JSON.parse(data()[`data/${path}.json`] ?? 'null'),
    open: (type, body = '', { by = writer, title = `A ${type}`, labels = [] } = {}) =>
      by.open({ title, body, labels: [`record:${type}`, ...labels] }),
    /** The files that one run writes from nothing, for the issues as they are now. */
    async clean() {
      writer.push(Object.fromEntries(Object.keys(data()).map((path) => [path, null])));
      await sync();
      return data();
    },
  };
}
