import { code, count, grouped, paragraphs, plain, shorten, table } from '../../text/markdown.js';
import { named } from '../text/words.js';
import type { Release } from './release.js';

/** A release as Markdown. Each list is cut to the characters that it is given, and counted. */

export interface Shown {
  readonly pulls: boolean;
  readonly commits: boolean;
  readonly tickets: boolean;
}

const MAX_LINE = 120;
const line = (text: string): string => plain(shorten(text.split('\n', 1).join(''), MAX_LINE));

function cut(lines: readonly string[], total: number, room: number): string {
  let used = 0;
  const kept = lines.filter((each) => (used += each.length + 1) <= room);
  const dropped = total - kept.length;
  return paragraphs(kept.join('\n'), dropped > 0 && `…and ${grouped(dropped)} more.`);
}

function cutTable(head: readonly string[], rows: readonly string[][], room: number): string {
  const lines = table(head, rows).split('\n');
  return cut(lines, lines.length, room);
}

export function ticketsText({ tickets }: Release, room: number): string {
  const rows = tickets.map(({ key, url, summary, type, status }) => [
    url ? `[${key}](${url})` : key,
    ...[summary, type, status].map(line),
  ]);
  return tickets.some(({ summary }) => summary)
    ? cutTable(['Key', 'Summary', 'Type', 'Status'], rows, room)
    : cut(
        rows.map(([link = '']) => `- ${link}`),
        rows.length,
        room,
      );
}

export function releaseText(release: Release, shown: Shown, room: number): string {
  const { since, commits, total, pulls, leftOut, tickets } = release;
  const share = room / 3;
  const pullRows = pulls.map(({ number, title, author }) => [
    `#${number}`,
    line(title),
    author ? named(author) : '–',
  ]);
  const commitLines = commits.map(({ sha, message }) => `- ${sha.slice(0, 7)} ${line(message)}`);
  return paragraphs(
    ...(shown.pulls
      ? [
          pulls.length > 0
            ? `### ${count(pulls.length, 'pull request')}`
            : 'The release has no pull requests.',
          pulls.length > 0 && cutTable(['#', 'Title', 'Author'], pullRows, share),
        ]
      : []),
    shown.pulls && !!leftOut && `Not in it: ${count(leftOut, 'merged pull request')} marked as pending.`,
    ...(shown.tickets && tickets.length > 0
      ? [`### ${count(tickets.length, 'Jira issue')}`, ticketsText(release, share)]
      : []),
    ...(shown.commits
      ? [
          `### ${count(total, 'commit')}${since ? ` since ${code(since)}` : ''}`,
          cut(commitLines, total, share),
        ]
      : []),
  );
}
