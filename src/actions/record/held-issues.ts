import type { Roles } from '../../github/roles.js';
import type { RecordIssue } from '../../record/issue.js';
import { APPROVED, WAITING } from '../../record/labels.js';
import type { MirrorEntry } from '../../record/mirror.js';
import { peopleOf } from '../../record/moderation.js';
import { labelOf, type Person } from '../../state/thread.js';
import { count } from '../../text/markdown.js';
import { byTime } from '../../text/time.js';

/** The most people whom one run asks about by name, so that a flood of issues cannot use up the rate limit. */
const MAX_ASKED = 100;

export const doubtText = (issues: number): string =>
  `A run asks for the roles of at most ${MAX_ASKED} people, which left out those of ${count(issues, 'issue')}. The next scheduled or manual run goes on with them.`;

export interface HeldIssue {
  readonly issue: RecordIssue;
  readonly before: MirrorEntry | undefined;
  /** Whether it started the run. */
  readonly named: boolean;
}

/** Whether an earlier run has held the issue, and no approval has come since. Holding it on then changes nothing. */
const staysHeld = ({ issue, before, named }: HeldIssue): boolean =>
  !named && !before?.record && !!labelOf(issue, WAITING) && !labelOf(issue, APPROVED);

const urgency = (held: HeldIssue): number =>
  held.named ? 0 : labelOf(held.issue, APPROVED) ? 1 : staysHeld(held) ? 3 : 2;

/**
 * Asks whether the people of issues that the listed roles would hold have write access through a team, the most
 * urgent first. Only a sweep asks again about an issue that is held already. Returns the issues left in doubt.
 */
export async function confirmWriters(
  roles: Roles,
  inDoubt: (person: Person) => boolean,
  issues: readonly HeldIssue[],
  sweep: boolean,
): Promise<Set<RecordIssue>> {
  const doubtful = new Set<RecordIssue>();
  const ordered = issues
    .filter((held) => sweep || !staysHeld(held))
    .sort(
      (a, b) =>
        urgency(a) - urgency(b) ||
        byTime(b.issue.touchedAt, a.issue.touchedAt) ||
        b.issue.number - a.issue.number,
    );
  for (const held of ordered)
    for (const person of peopleOf(held.issue).filter(inDoubt)) {
      if (roles.askedCount < MAX_ASKED || roles.wasAsked(person)) await roles.confirm(person, ['write']);
      else if (!staysHeld(held)) doubtful.add(held.issue);
    }
  return doubtful;
}
