import { code, mermaidText, paragraphs, plain, series, table } from '../../text/markdown.js';
import { readableTime } from '../../text/time.js';
import { isLogin } from '../roster.js';
import type { Progress } from '../phase.js';
import { isDone, lastReport, type Vote } from '../state.js';
import { INLINE_GROUP, type Source, stageAt } from '../terms.js';
import { approverText, capital, ICONS, named, needText } from './words.js';

/** The tables and the chart that show how far a request has come. */

/** Lists of people are cut at this length, and counted. */
const MOST = 50;

export interface GroupRow {
  readonly name: string;
  readonly source: Source;
  readonly approved: readonly Vote[];
  readonly met: boolean;
}

/** One for each source of the open stage. A later row's name says how it joins the one before. */
export function groupRows({ state, stage, tally }: Progress): GroupRow[] {
  if (!tally) return [];
  const { policy } = tally.judge;
  return stageAt(state.terms, stage).groups.flatMap((group, groupAt) =>
    group.paths.flatMap((path, pathAt) =>
      path.map((source, at) => {
        const seats = policy.seats(group, source);
        const approved = tally.approvals.filter(({ by }) => seats.admits(by));
        const covered = seats.duties?.every((duty) => approved.some(({ by }) => duty(by))) ?? true;
        const first = pathAt + at === 0;
        const joint = at > 0 ? '*and*' : groupAt + pathAt > 0 ? '*or*' : '';
        const name = first
          ? `${joint} ${group.name === INLINE_GROUP ? 'The list of approvers' : plain(group.name)}${group.distinct ? ' (one row a person)' : ''}`
          : joint;
        return {
          name: name.trim(),
          source,
          approved,
          met: approved.length >= Math.max(seats.need, 1) && covered,
        };
      }),
    ),
  );
}

/** Those of a source who have yet to approve and may. A team stands as one name. */
export function awaited({ state, tally }: Progress, source: Source): string[] {
  if (!tally) return [];
  const { policy } = tally.judge;
  const voted = tally.approvals.map(({ by }) => by);
  return source.approvers.filter((approver) => {
    const [person] = isLogin(approver) ? policy.roster.members([approver]) : [];
    const done = voted.some((voter) => policy.roster.includes([approver], voter));
    return !person || !(done || policy.bar({ ...person, id: state.terms.ids[approver] ?? 0 }));
  });
}

export function groupsTable(progress: Progress): string {
  const rows = groupRows(progress).map(({ name, source, approved, met }) => [
    name,
    needText(source),
    `${met ? ICONS.approved : ''} ${series(
      approved.map(({ by }) => named(by)),
      MOST,
    )}`.trim() || '–',
    series(
      awaited(progress, source).map((approver) => approverText(approver)),
      MOST,
      source.need === 'all' ? 'and' : 'or',
    ) || '–',
  ]);
  if (rows.length > 0 && !progress.verdict)
    return table(['Policy', 'Needs', 'Approved', 'Can still approve'], rows);
  const votes = progress.verdict?.approvals ?? [];
  const shown = votes
    .slice(0, MOST)
    .map(({ by, at, note }) => [named(by), readableTime(at), plain(note) || '–']);
  const rest = votes.length > MOST && `…and ${votes.length - MOST} more.`;
  return paragraphs(votes.length > 0 && table(['Approved by', 'When', 'Note'], shown), rest);
}

const STAGE_STYLES = {
  deployed: { icon: '🚀', style: 'fill:#1a7f37,stroke:#116329,color:#fff' },
  approved: { icon: ICONS.approved, style: 'fill:#2da44e,stroke:#1a7f37,color:#fff' },
  automatic: { icon: '🤖', style: 'fill:#1b7c83,stroke:#0e5a60,color:#fff' },
  awaiting: { icon: ICONS.pending, style: 'fill:#f2cc60,stroke:#bf8700,color:#000' },
  stopped: { icon: ICONS.denied, style: 'fill:#cf222e,stroke:#a40e26,color:#fff' },
  later: { icon: '⬜', style: 'fill:#6e7781,stroke:#57606a,color:#fff' },
};

/** A stage is "approved" until a deploy is reported. */
function styleOf(
  { state, stage: open, holds }: Progress,
  stage: number,
): [keyof typeof STAGE_STYLES, string] {
  const decision = state.decisions[stage];
  const report = lastReport(state, stage)?.outcome;
  if (report)
    return report === 'success'
      ? ['deployed', 'Deployed']
      : ['stopped', report === 'failure' ? 'Deploy failed' : 'Deploy cancelled'];
  if (!decision || !isDone(decision)) {
    if (stage !== open) return ['later', isDone(state.decisions[open]) ? 'Not reached' : 'Later'];
    return ['awaiting', holds.length > 0 ? 'Held' : 'Awaiting approval'];
  }
  if (decision.outcome !== 'approved') return ['stopped', capital(decision.outcome)];
  return decision.group === undefined ? ['automatic', 'Approved automatically'] : ['approved', 'Approved'];
}

export function stagesTable(progress: Progress): string {
  const { terms, decisions, subIssues } = progress.state;
  const withSubIssues = terms.stages.some(({ subIssue }) => subIssue);
  const rows = terms.stages.map(({ name, environment }, stage) => {
    const [look, status] = styleOf(progress, stage);
    const decision = isDone(decisions[stage]) ? decisions[stage] : undefined;
    const people =
      decision?.outcome === 'denied' && decision.ending ? [decision.ending] : decision?.approvals;
    return [
      environment && environment !== name ? `${plain(name)} (${code(environment)})` : plain(name),
      ...(withSubIssues ? [subIssues[stage] ? `#${subIssues[stage]}` : '–'] : []),
      `${STAGE_STYLES[look].icon} ${status}`,
      series(people?.map(({ by }) => named(by)) ?? [], 10) || '–',
      decision ? readableTime(decision.at) : '–',
    ];
  });
  return table(['Stage', ...(withSubIssues ? ['Sub-issue'] : []), 'Status', 'By', 'When'], rows);
}

/** Nodes go by number, since a stage's name could be a word of Mermaid's own. */
export function chart(progress: Progress): string {
  const { stages } = progress.state.terms;
  const looks = stages.map((_, stage) => styleOf(progress, stage)[0]);
  const nodes = looks.map(
    (look, at) => `s${at}(${mermaidText(`${STAGE_STYLES[look].icon} ${stages[at]?.name ?? ''}`)}):::${look}`,
  );
  const styles = [...new Set(looks)].map((look) => `  classDef ${look} ${STAGE_STYLES[look].style}`);
  return ['```mermaid', 'flowchart LR', `  ${nodes.join(' --> ')}`, ...styles, '```'].join('\n');
}
