import { region } from '../../state/regions.js';
import type { Trust } from '../../state/trust.js';
import {
  contained,
  fit,
  MAX_BODY,
  MAX_TITLE,
  oneLine,
  paragraphs,
  plain,
  shorten,
} from '../../text/markdown.js';
import type { Template, Value } from '../../text/template/index.js';
import { NO_FACTS, NOTHING_TRIED } from '../snapshot.js';
import { releaseText, type Shown, ticketsText } from '../release/notes.js';
import type { Release } from '../release/release.js';
import { type Progress, progressOf } from '../phase.js';
import type { State } from '../state.js';
import { runUrl } from '../terms.js';
import { regionsOf, withRegions } from './body.js';
import { renderMarkdown, renderText, type TemplateContext } from './fields.js';
import { groupRows } from './progress.js';
import { approverText, ICONS, needText } from './words.js';

/** A request's title and text as they are first written. Only the regions in it change afterwards. */

export interface DraftParts {
  readonly templateContext: TemplateContext;
  readonly progress: Progress;
  /** The `title` input, else the policy file's template. */
  readonly title?: string | Template;
  readonly description?: string;
  readonly template?: Template;
  /** The `body` input. */
  readonly plan?: string;
  readonly release?: Release;
  readonly shown: Shown;
  readonly jiraUrl?: string;
}

/** Kept free, for the votes and decisions that the state and the regions gain. */
const HEADROOM = 10_000;
const ROOM_FOR_RELEASE = 24_000;

/** How a request will stand in an issue made at this time. */
export function firstProgress(state: State, trust: Trust, at: string): Progress {
  const thread = {
    repository: { id: 0, nodeId: '' },
    number: 0,
    nodeId: '',
    url: '',
    title: '',
    body: '',
    author: null,
    at,
    open: true,
    labels: [],
    revisions: [],
    log: [],
  };
  return progressOf({
    thread,
    subThreads: new Map(),
    state,
    trust,
    facts: NO_FACTS,
    labels: [],
    tried: NOTHING_TRIED,
    now: Date.parse(at),
  });
}

function titleOf({ templateContext, title }: DraftParts): string {
  const { workflow, environment } = templateContext.terms;
  const version = templateContext.version ?? templateContext.terms.version;
  const given = typeof title === 'object' ? renderText(title, templateContext) : title;
  const usual = `Approval required: ${[workflow, version, environment && `to ${environment}`].filter(Boolean).join(' ')}`;
  return shorten(oneLine(given ?? '') || usual, MAX_TITLE);
}

export function draftOf(parts: DraftParts): { title: string; text: string } {
  const { templateContext, progress, description, template, plan, release, shown } = parts;
  const title = titleOf(parts);
  const regions = regionsOf(progress);
  const room =
    MAX_BODY - HEADROOM - JSON.stringify(progress.state).length - Object.values(regions).join('').length;
  const notes = release ? releaseText(release, shown, Math.min(ROOM_FOR_RELEASE, room / 2)) : '';
  const own = template
    ? renderMarkdown(template, { ...templateContext, more: fieldsOf(parts, title, notes) })
    : paragraphs(description, notes);
  const text = fit(own, Math.max(room - Math.min(plan?.length ?? 0, room / 2), 0));
  const elsewhere = ` The [run's summary](${runUrl(templateContext.terms)}) has more.`;
  const shownPlan = plan && fit(contained(plan), Math.max(room - text.length, 0), elsewhere);
  return { title, text: withRegions(paragraphs(text, shownPlan), regions) };
}

function fieldsOf(parts: DraftParts, title: string, notes: string): Record<string, Value> {
  const { progress, description = '', release, jiraUrl = '', shown } = parts;
  const regions = regionsOf(progress);
  const tickets = release && shown.tickets ? release.tickets : [];
  return {
    Title: plain(title),
    Description: description,
    Groups: groupRows(progress).map(({ name, source }) => ({
      Name: name,
      Approvers: source.approvers.map((approver) => approverText(approver, false)),
      Required: needText(source),
      Current: 0,
      Satisfied: false,
      StatusEmoji: ICONS.pending,
      StatusText: 'Pending',
    })),
    GroupsTable: region('groups', regions.groups),
    ApprovalStatus: region('groups', regions.groups),
    PipelineTable: regions.stages && region('stages', regions.stages),
    PipelineMermaid: regions.chart && region('chart', regions.chart),
    PreviousVersion: plain(release?.since ?? ''),
    CommitsCount: release?.total ?? 0,
    ReleaseNotes: notes,
    JiraBaseURL: jiraUrl,
    HasJiraIssues: tickets.length > 0,
    JiraIssues: tickets.map(({ key, url, summary, type, status }) => ({
      Key: key,
      URL: url,
      Summary: plain(summary),
      Type: plain(type),
      Status: plain(status),
    })),
    JiraIssuesTable: release && tickets.length > 0 ? ticketsText(release, ROOM_FOR_RELEASE / 3) : '',
  };
}
