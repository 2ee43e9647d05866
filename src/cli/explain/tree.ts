import { CODEOWNERS } from '../../approval/config/fields.js';
import { isLogin } from '../../approval/roster.js';
import { count, series } from '../../text/markdown.js';
import { styled, type Terminal } from '../terminal.js';
import type {
  StageResult,
  SourceResult,
  IgnoredReason,
  ApproverResult,
  AlternativeResult,
} from './stage-result.js';

interface TreeNode {
  readonly mark: keyof typeof MARKS;
  readonly text: string;
  readonly children?: readonly TreeNode[];
}

const MARKS = {
  met: ['green', '✓'],
  open: ['yellow', '○'],
  barred: ['red', '✗'],
} as const;

const IGNORED: Readonly<Record<IgnoredReason, string>> = {
  not_eligible: 'not known to be an approver',
  self_approval: 'the requester may not approve',
  wrote_commits: "wrote some of the release's commits",
};

/** A stage's policy as a tree, then the verdict and what would complete it. */
export function formatStageResult(terminal: Terminal, result: StageResult): string {
  const { ways, ignored, unknownTeams, guards } = result;
  const tree = ways.length > 0 ? draw(terminal, rootOf(result)) : [];
  const summary = styled(terminal, result.met ? 'green' : 'yellow', summaryOf(result));
  const unknown = unknownTeams.filter((team) => team !== CODEOWNERS);
  const notes = [
    ...ignored.map(({ login, reason }) => `${login}'s vote does not count: ${IGNORED[reason]}.`),
    ...(unknown.length > 0
      ? [`The members of ${series(unknown)} are not known here. Give --team slug=alice,bob or --online.`]
      : []),
    ...(unknown.length < unknownTeams.length ? ['The code owners depend on the files. Give --changed.'] : []),
    ...guards,
  ];
  return [tree, [summary, ...(result.met ? [] : stillNeeded(ways))], notes]
    .flatMap((lines) => (lines.length > 0 ? lines.join('\n') : []))
    .join('\n\n');
}

function summaryOf({ met, metBy, ways }: StageResult): string {
  if (met) return metBy ? `Met, by ${metBy}.` : 'Approved automatically.';
  const finishers = [...new Set(ways.flatMap((way) => way.finishers))];
  if (finishers.length > 0) return `Not met. One more approval would meet it, from ${anyOf(finishers)}.`;
  return ways.some(({ possible }) => possible) ? 'Not met.' : 'Not met, and nobody could complete it.';
}

const isPerson = (name: string): boolean => isLogin(name) && name !== CODEOWNERS;

const anyOf = (names: readonly string[]): string => series(names, 20, 'or');

function stillNeeded(ways: readonly AlternativeResult[]): string[] {
  const possible = ways.filter((way) => way.possible);
  if (possible.every(({ finishers, missing }) => finishers.length > 0 && missing === 1)) return [];
  const needs = ({ need, missing, helpers, ownersNeeded }: SourceResult): string =>
    need === 'all' || (helpers.length === missing && helpers.every(isPerson))
      ? series(helpers.map((name) => (isPerson(name) ? name : `all of ${name}`)))
      : `${ownersNeeded ? 'at least ' : ''}${missing} of ${anyOf(helpers)}`;
  return possible.map(({ policy, distinct, missing, helpers, sources }, at) => {
    const text = distinct
      ? `${count(missing, 'more approval')}, the next from ${anyOf(helpers)}`
      : sources
          .filter((source) => source.missing > 0)
          .map(needs)
          .join('; and ');
    return `  ${at > 0 ? 'or ' : ''}${policy} still needs ${text}`;
  });
}

function rootOf({ ways, met }: StageResult): TreeNode {
  const nodes = ways.map(alternativeNode);
  return (
    (ways.length === 1 && nodes[0]) || {
      mark: met ? 'met' : 'open',
      text: 'any one of',
      children: nodes,
    }
  );
}

const alternativeNode = ({ policy, met, possible, distinct, sources }: AlternativeResult): TreeNode => ({
  mark: met ? 'met' : possible ? 'open' : 'barred',
  text: `${policy}${sources.length > 1 ? `: each of these${distinct ? ', by different people' : ''}` : ''}`,
  children: sources.map(sourceNode),
});

function sourceNode({ need, has, missing, approvers, ownersNeeded }: SourceResult): TreeNode {
  const nodes = approvers.map((approver) => approverNode(approver, need));
  const only = nodes.length === 1 ? nodes[0] : undefined;
  if (only && !only.children && (need === 1 || need === 'all')) return only;
  const [whom, children] = only?.children ? [only.text, only.children] : ['these', nodes];
  const owners = ownersNeeded ? ', with an owner of each changed path' : '';
  return { mark: missing === 0 ? 'met' : 'open', text: `${need} of ${whom}${owners} (has ${has})`, children };
}

/** A person, or a team or role with the people who are known to be in it. */
function approverNode({ name, people }: ApproverResult, need: SourceResult['need']): TreeNode {
  const children = people.map(({ login, voted, barred }): TreeNode => ({
    mark: barred ? 'barred' : voted ? 'met' : 'open',
    text: barred ? `${login} (may not approve)` : login,
  }));
  const [person] = children;
  if (person && isLogin(name)) return person;
  const marks = children.map(({ mark }) => mark);
  const done = marks.includes('met') && (need !== 'all' || !marks.includes('open'));
  return { mark: done ? 'met' : 'open', text: name, children };
}

function draw(terminal: Terminal, { mark, text, children = [] }: TreeNode): string[] {
  const [style, sign] = MARKS[mark];
  const below = children.flatMap((child, at) => {
    const [first, rest] = at === children.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return draw(terminal, child).map((line, row) => styled(terminal, 'dim', row === 0 ? first : rest) + line);
  });
  return [`${styled(terminal, style, sign)} ${text}`, ...below];
}
