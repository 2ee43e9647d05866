import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_FACTS } from '../../src/approval/snapshot.js';
import { rulesOf } from '../../src/approval/config/rules.js';
import { readApprovals } from '../../src/approval/config/schema.js';
import { Policy } from '../../src/approval/policy.js';
import { shortfall } from '../../src/approval/quorum.js';
import { DEFAULT_VOTING, commandOf } from '../../src/approval/command.js';
import { globMatches } from '../../src/text/glob.js';

const SEEDED = { seed: 20270111, numRuns: 400 };
const LOGINS = ['a', 'b', 'c', 'd', 'e'];
const person = (login) => ({ login, id: LOGINS.indexOf(login) + 1 });
const some = (minLength = 0) => fc.shuffledSubarray(LOGINS, { minLength });
const logic = fc.option(fc.constantFrom('and', 'or'), { nil: undefined });

/** Every way to put each voter in one of so many seats, or in none. */
const seatings = (voters, seats) =>
  voters.reduce(
    (all, voter) =>
      all.flatMap((taken) => [taken, ...Array.from({ length: seats }, (_, at) => [...taken, [voter, at]])]),
    [[]],
  );

test('a policy is met exactly when trying every reading of it says so', () => {
  const source = fc.record({
    members: some(1),
    asTeam: fc.boolean(),
    need: fc.constantFrom(1, 2, 3, 'all'),
    logic,
  });
  const policies = fc.record({
    sources: fc.array(source, { minLength: 1, maxLength: 4 }),
    logic,
    distinct: fc.boolean(),
  });
  const outcomes = new Set();
  fc.assert(
    fc.property(
      policies,
      some(),
      fc.constantFrom('a', 'nobody'),
      ({ sources, logic, distinct }, voters, requester) => {
        const from = sources.map(({ members, asTeam, need, logic }, at) => ({
          ...(asTeam ? { team: `t${at}` } : { users: members }),
          ...(need === 'all' ? { require_all: true } : { min_approvals: need }),
          logic,
        }));
        const text = JSON.stringify({
          version: 1,
          policies: { p: { from, logic, distinct } },
          workflows: { w: { require: [{ policy: 'p' }] } },
        });
        const config = readApprovals({ path: 'policy', text });
        const ids = Object.fromEntries(LOGINS.map((login) => [login, person(login).id]));
        const terms = {
          ...rulesOf(config, 'w', config.workflows.w, 'o'),
          ids,
          requester: person(requester),
        };
        const teams = new Map(sources.map(({ members }, at) => [`o/t${at}`, members.map(person)]));
        const met =
          new Policy(terms, terms.stages[0], { ...NO_FACTS, teams }, []).metBy(voters.map(person)) !==
          undefined;

        const runs = [[]];
        for (const each of sources) {
          runs.at(-1).push({ need: each.need, able: each.members.filter((login) => login !== requester) });
          if ((each.logic ?? logic) === 'or') runs.push([]);
        }
        const enough = ({ need, able }, seated) =>
          able.length > 0 &&
          seated.filter((login) => able.includes(login)).length >= (need === 'all' ? able.length : need);
        const holds = (run) =>
          distinct
            ? seatings(voters, run.length).some((taken) =>
                run.every((each, at) =>
                  enough(
                    each,
                    taken.filter(([, seat]) => seat === at).map(([login]) => login),
                  ),
                ),
              )
            : run.every((each) => enough(each, voters));
        outcomes.add(met);
        expect(met).toBe(runs.some((run) => run.length > 0 && holds(run)));
      },
    ),
    SEEDED,
  );
  expect(outcomes.size).toBe(2);
});

test('distinct finds a seating whenever one exists, owners included, in any order of votes', () => {
  const seats = fc.record({
    members: some(1),
    need: fc.integer({ min: 1, max: 2 }),
    owners: fc.array(some(1), { maxLength: 2 }),
  });
  fc.assert(
    fc.property(fc.array(seats, { minLength: 1, maxLength: 3 }), some(), (sources, voters) => {
      const path = sources.map(({ members, need, owners }) => ({
        need,
        admits: (login) => members.includes(login),
        duties: owners.map((logins) => (login) => logins.includes(login)),
      }));
      const possible = seatings(voters, path.length).some((taken) =>
        path.every(({ need, admits, duties }, at) => {
          const seated = taken
            .filter(([login, seat]) => seat === at && admits(login))
            .map(([login]) => login);
          return seated.length >= need && duties.every((duty) => seated.some(duty));
        }),
      );
      expect(shortfall(path, voters, true) === 0).toBe(possible);
    }),
    SEEDED,
  );
});

const PIECES = [
  'approve',
  '/approve',
  'yes',
  'lgtm',
  'not',
  '?',
  ' ',
  '\n',
  '\r\n',
  '>',
  '*',
  '`',
  '👍',
  '\u200B',
  '\u0000',
  '\uD800',
  '/',
  '|',
  '@a',
];
const text = (more: string[] = []) =>
  fc.array(fc.constantFrom(...PIECES, ...more), { maxLength: 12 }).map((pieces) => pieces.join(''));

test('no text makes the vote parser throw, and only one that holds an approving word approves', () => {
  fc.assert(
    fc.property(
      fc.oneof(text(['```', '<!--', '-->', 'deny', '/deny']), fc.string({ unit: 'binary' })),
      (body) => {
        const command = commandOf(body, DEFAULT_VOTING);
        if (command?.kind === 'approve') expect(body).toMatch(/approve|yes|lgtm/i);
        expect(command?.note.length ?? 0).toBeLessThanOrEqual(300);
      },
    ),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('nothing that is quoted, fenced or hidden is a vote', () => {
  const wrappers = [
    (body) => body.replace(/^/gm, '> '),
    (body) => `~~~\n${body}\n~~~`,
    (body) => `<!-- ${body} -->`,
  ];
  fc.assert(
    fc.property(text(['deny']), fc.constantFrom(...wrappers), (body, wrap) => {
      expect(commandOf(wrap(body.replaceAll('\r', '')), DEFAULT_VOTING)).toBeUndefined();
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test('a glob matches what the regular expression for it does', () => {
  const words = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((all) => all.join(''));
  const meanings = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };
  fc.assert(
    fc.property(words('a', 'b', '/', '*', '?', '**'), words('a', 'b', '/'), (pattern, name) => {
      const expression = new RegExp(`^${pattern.replace(/\*\*\/|\*\*|[*?]/g, (token) => meanings[token])}$`);
      expect(globMatches(pattern, name)).toBe(expression.test(name));
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
