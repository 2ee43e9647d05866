import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blockLine } from '../../src/state/block.js';
import { bodyWith, firstBodyWith, readState } from '../../src/state/history.js';
import { FIRST_REVISION } from '../../src/state/thread.js';
import { trustOf } from '../../src/state/trust.js';

const set = {
  kind: 'set',
  version: 1,
  open: (data) => data,
  merge: (a, b) => [...new Set([...a, ...b])].sort(),
};
const [bot, rita, app] = ['github-actions[bot]', 'rita', 'other[bot]'].map((login, id) => ({ login, id }));
const plain = trustOf(bot.login, [], []);

/** An issue whose history a test writes. */
function issueWith(trust = plain, { author = bot, number = 7 } = {}) {
  const body = firstBodyWith('Text', ['a'], { repo: 1, after: 6 }, set, trust);
  const issue = {
    repository: { id: 1 },
    number,
    author,
    body,
    revisions: [{ id: FIRST_REVISION, author, text: body }],
  };
  const revise = (by, text) => {
    issue.body = text;
    issue.revisions = [{ id: `r${issue.revisions.length}`, author: by, text }, ...issue.revisions];
  };
  const next = (state) => bodyWith(issue.body, state, issue, set, trust);
  return { issue, revise, next, read: (as = trust) => readState(issue, set, as) };
}

describe('state in an edit history', () => {
  it('is the newest block', () => {
    const { revise, next, read } = issueWith();
    revise(bot, next(['b']));
    expect(read()).toEqual({ kind: 'stored', state: ['b'], intact: true });
  });

  it('survives any text in the data', () => {
    const { revise, next, read, issue } = issueWith();
    const state = ['--> <!-- docket:state x -->\r\n\u2028', '---'];
    revise(bot, next(state));
    expect(read().state).toEqual(state);
    expect(blockLine(issue.body).slice(4, -3)).not.toMatch(/--|[<>]/);
  });

  it('ignores a block that a person wrote, and asks to be put back', () => {
    const { revise, next, read } = issueWith();
    revise(rita, next(['forged']));
    expect(read()).toEqual({ kind: 'stored', state: ['a'], intact: false });
  });

  it('is not made trusted by a bot that carries a forgery along', () => {
    const { revise, next, read, issue } = issueWith();
    revise(rita, next(['forged']));
    revise(bot, `A banner\n${issue.body}`);
    expect(read().state).toEqual(['a']);
  });

  it('gains nothing from old signed blocks put back by a trusted author', () => {
    const { revise, next, read } = issueWith(trustOf(bot.login, [], ['key']));
    const bodies = ['b', 'c', 'd'].map((item, at, all) => {
      const body = next(['a', ...all.slice(0, at), item]);
      revise(bot, body);
      return body;
    });
    revise(bot, bodies[0]);
    revise(bot, bodies[1]);
    expect(read()).toMatchObject({ state: ['a', 'b', 'c', 'd'], intact: false });
  });

  it('loses no write, however reads and writes interleave', () => {
    const schedule = fc.array(fc.nat(3), { maxLength: 40 });
    const property = fc.property(schedule, (turns) => {
      const { revise, next, read } = issueWith();
      const [pending, written] = [new Map(), ['a']];
      turns.forEach((writer, turn) => {
        const write = pending.get(writer);
        if (!write)
          return pending.set(writer, { item: `i${turn}`, body: next([...read().state, `i${turn}`].sort()) });
        pending.delete(writer);
        written.push(write.item);
        return revise(bot, write.body);
      });
      expect(read().state).toEqual(written.sort());
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('shows every reader the first of several racing writes, whatever is written later', () => {
    const firstWins = { ...set, merge: (earlier, later) => (earlier[1] ? earlier : later) };
    const moves = fc.array(fc.record({ run: fc.nat(2), writes: fc.boolean() }), { maxLength: 20 });
    fc.assert(
      fc.property(moves, (all) => {
        const { issue, revise, next } = issueWith();
        const prepared = new Map();
        let first;
        for (const { run, writes } of all) {
          const { state } = readState(issue, firstWins, plain);
          expect(state[1]).toBe(first);
          if (!writes) prepared.set(run, next(state[1] ? state : ['a', `run ${run}`]));
          else if (prepared.has(run)) {
            revise(bot, prepared.get(run));
            prepared.delete(run);
            first ??= `run ${run}`;
          }
        }
      }),
      { seed: 20270111, numRuns: 500 },
    );
  });

  it('is an error when a needed revision is erased, and not when any other is', () => {
    const { revise, next, read, issue } = issueWith();
    revise(bot, next(['b']));
    revise(rita, 'Gone');
    issue.revisions[2].text = null;
    expect(read().state).toEqual(['b']);
    issue.revisions[1].text = null;
    expect(read).toThrow(/erased/);
  });

  it('names trusted_authors when another App changes the block, but lets it edit the text', () => {
    const { revise, next, read, issue } = issueWith();
    revise(app, `A banner\n${issue.body}`);
    expect(read()).toMatchObject({ state: ['a'], intact: true });
    revise(app, next(['b']));
    expect(read).toThrow(/other\[bot\].*trusted_authors/);
    expect(read(trustOf(bot.login, ['Other[bot]'], [])).state).toEqual(['b']);
  });

  it('is none in an issue that a stranger opened', () => {
    expect(issueWith(plain, { author: rita }).read()).toEqual({ kind: 'none' });
  });

  it('is bound to its issue and repository', () => {
    const { revise, next, read, issue } = issueWith();
    revise(bot, next(['b']));
    expect(() => readState({ ...issue, number: 8 }, set, plain)).toThrow(/another issue/);
    expect(() => readState({ ...issue, repository: { id: 2 } }, set, plain)).toThrow(/another issue/);
    expect(read().state).toEqual(['b']);
  });

  it('says which numbers are unchecked when the issue did not get the next one', () => {
    expect(issueWith(plain, { number: 9 }).read()).toMatchObject({ uncheckedAfter: 6, intact: false });
  });

  it('verifies with any key, so that keys rotate', () => {
    const { read } = issueWith(trustOf(bot.login, [], ['old']));
    expect(read(trustOf(bot.login, [], ['new', 'old'])).state).toEqual(['a']);
    expect(() => read(trustOf(bot.login, [], ['new']))).toThrow(/no line of signing_key/);
    expect(() => read(plain)).toThrow(/is signed/);
    expect(() => issueWith().read(trustOf(bot.login, [], ['new']))).toThrow(/not signed/);
  });

  it('never falls back from a damaged block or a later format', () => {
    const { revise, next, read, issue } = issueWith();
    revise(bot, next(['b']).replace('"b"', '"c"'));
    expect(read).toThrow(/damaged/);
    revise(bot, bodyWith('', ['b'], issue, { ...set, version: 2 }, plain));
    expect(read).toThrow(/format 2/);
  });

  it('asks for more history when it needs it', () => {
    const { revise, issue } = issueWith();
    revise(rita, 'Gone');
    expect(readState({ ...issue, revisions: issue.revisions.slice(0, 1) }, set, plain)).toEqual({
      kind: 'short',
    });
  });
});
