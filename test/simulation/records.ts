import assert from 'node:assert/strict';
import { ancestry, commitOf, filesOf } from '../../src/sandbox/world/git.js';
import type { Issue, Webhook } from '../../src/sandbox/world/model.js';
import { labelsOf, type Scenario } from './engine/scenario.js';
import type { Scheduler } from './engine/scheduler.js';

const SYNC = { action: 'sync-record' };
const CONFIG = 'version: 1\ntypes:\n  task: { private: [contact] }\n  bug: { private: [contact] }\n';
const SECRET = 'someone@example.com';

/** What an issue should come to. `published` is unset while a stranger's text waits for its first approval. */
interface Expected {
  readonly issue: Issue;
  text: string;
  published?: string;
}

/** Issues by a writer and by a stranger, mirrored to a branch that people push to as well. */
export const records: Scenario = () => ({
  setup: { people: { wanda: 'write' }, files: { '.github/records.yml': CONFIG } },
  play,
});

const typeOf = (issue: Issue): string | undefined =>
  labelsOf(issue)
    .find((name) => name.startsWith('record:'))
    ?.slice('record:'.length);

const bodyOf = (text: string): string => `### Summary\n\n${text}\n\n### Contact\n\n${SECRET}`;

async function play(scheduler: Scheduler): Promise<void> {
  const { github, random, faultRates } = scheduler;
  const wanda = github.as('wanda');
  const all: Expected[] = [];
  const [cleared, pushed] = [new Set<string>(), new Array<string>()];
  const head = () => commitOf(github.repo.git.resolve('HEAD', 'main'))!;
  const files = (): [string, string][] =>
    filesOf(head().tree).map(([path, { bytes }]) => [path, String(bytes)]);
  scheduler.watcher = {
    served(run, write) {
      for (const [path, text] of write ? files() : []) {
        assert(!text.includes(SECRET), `${run.name} wrote a private field to ${path}.`);
        for (const [said] of text.matchAll(/text-\d+/g))
          assert(cleared.has(said), `${run.name} wrote ${said} to ${path}, and nobody approved that.`);
      }
    },
  };

  let texts = 0;
  function did(what: string, ...events: Webhook[]): void {
    scheduler.note(what);
    for (const event of events) scheduler.deliver(SYNC, event);
  }
  function publish(expected: Expected): void {
    cleared.add((expected.published = expected.text));
  }
  function open(): void {
    const [by, text] = [random.pick(['wanda', 'stranger']), `text-${++texts}`];
    const event = github.as(by).open({ title: 'A task', body: bodyOf(text), labels: ['record:task'] });
    const expected = { issue: github.issue(event.number), text };
    all.push(expected);
    if (by === 'wanda') publish(expected);
    did(`${by} opens #${event.number} with ${text}`, event);
  }
  function change(expected: Expected): void {
    const { issue } = expected;
    const { number, author } = issue;
    const [type, has] = [typeOf(issue), (label: string): boolean => labelsOf(issue).includes(label)];
    const outside = author.login === 'stranger' && !has('rejected');
    function edit(): void {
      expected.text = `text-${++texts}`;
      if (author.login === 'wanda') publish(expected);
      did(
        `${author.login} edits #${number} to ${expected.text}`,
        github.as(author.login).edit(number, () => bodyOf(expected.text)),
      );
    }
    // An edit in the second of an approval counts as a later one, so the approval has a second to itself.
    function approve(): void {
      github.advance('1s');
      publish(expected);
      did(`wanda approves #${number}`, wanda.label(number, 'approved'));
    }
    function reject(): void {
      expected.published = undefined;
      did(`wanda rejects #${number}`, wanda.label(number, 'rejected'));
    }
    const retype = (to?: string): void =>
      did(
        `wanda makes #${number} a ${to ?? 'plain issue'}`,
        ...(type ? [wanda.unlabel(number, `record:${type}`)] : []),
        ...(to ? [wanda.label(number, `record:${to}`)] : []),
      );
    random.weighted<() => unknown>([
      [4, edit],
      [outside && !has('approved') ? 5 : 0, approve],
      [outside ? 0.7 : 0, reject],
      [2, () => retype(random.pick(['task', 'bug', undefined]))],
      [
        1.5,
        () =>
          did(
            `wanda opens or closes #${number}`,
            issue.closedAt ? wanda.reopen(number) : wanda.close(number),
          ),
      ],
      [faultRates.tampering / 2, () => did(`wanda deletes #${number}`, wanda.remove(number))],
    ])();
  }
  function push(): void {
    scheduler.note('wanda pushes');
    pushed.push(wanda.push({ 'app.js': String(random.roll()) }));
  }

  await scheduler.play(random.between(3, 10), () => {
    const there = all.filter(({ issue }) => !issue.gone);
    random.weighted<() => unknown>([
      [all.length < 3 ? 4 : 0.5, open],
      [there.length > 0 ? 10 : 0, () => change(random.pick(there))],
      [1, push],
      [0.5, () => scheduler.start(SYNC)],
      [1, () => scheduler.rerunOne()],
    ])();
  });

  function compare(when: string): void {
    const wanted = all.flatMap(({ issue, published }) => {
      const [type, state] = [typeOf(issue), issue.closedAt === null ? 'open' : 'closed'];
      return type && published && !issue.gone
        ? `data/${type}s/${issue.number}.json ${state} ${published}`
        : [];
    });
    const found = files().flatMap(([path, text]) => {
      if (!/\/\d+\.json$/.test(path)) return [];
      const { state, fields } = JSON.parse(text) as { state: string; fields: { summary: string } };
      return `${path} ${state} ${fields.summary}`;
    });
    const [left, right] = [found, wanted].map((lines) => lines.sort().join(', '));
    assert(left === right, `${when}, the files are [${left}], and the issues make them [${right}].`);
  }
  await scheduler.recover();
  if (scheduler.dropped === 0) compare('After the run of every event');
  github.advance('20m');
  await scheduler.finish(SYNC);
  compare('After a sweep');
  const history = [...ancestry(head())].map(({ sha }) => sha);
  assert(
    pushed.every((sha) => history.includes(sha)),
    "A person's commit is gone from the branch.",
  );
}
