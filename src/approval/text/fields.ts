import { plain } from '../../text/markdown.js';
import { renderTemplate, type Template, type Value } from '../../text/template/index.js';
import type { Decision } from '../state.js';
import { environmentOf, runUrl, stageAt, type Terms, versionOf } from '../terms.js';

/** What templates can use. */

export const PLACEHOLDERS = [
  'version',
  'environment',
  'workflow',
  'tag',
  'sha',
  'branch',
  'requester',
  'requestor',
  'stage',
  'approvers',
  'satisfied_group',
  'denier',
  'reason',
  'issue_number',
  'issue_url',
];

export interface TemplateContext {
  readonly terms: Terms;
  readonly stage?: number;
  readonly issue?: { readonly number: number; readonly url: string; readonly at: string };
  /** When the issue is made, if that is yet to come. */
  readonly at?: string;
  readonly decision?: Decision;
  readonly tag?: string;
  /** In place of the request's own. */
  readonly version?: string;
  /** Fields that only this template has. They are used as they are. */
  readonly more?: Readonly<Record<string, Value>>;
}

/** For Markdown: what people wrote is escaped, and the template's own text is not. */
export const renderMarkdown = (template: Template, templateContext: TemplateContext): string =>
  render(template, templateContext, escaped);

/** For a title, a ref or an input of another workflow. */
export const renderText = (template: Template, templateContext: TemplateContext): string =>
  render(template, templateContext, (value) => value);

export const renderEach = (
  name: string,
  templates: Readonly<Record<string, string>>,
  templateContext: TemplateContext,
): Record<string, string> =>
  Object.fromEntries(
    Object.entries(templates).map(([key, text]) => [key, renderText({ name, text }, templateContext)]),
  );

function escaped(value: Value): Value {
  if (typeof value === 'string') return plain(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(escaped);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [plain(key), escaped(item)]));
}

function render(template: Template, templateContext: TemplateContext, safe: (value: Value) => Value): string {
  const { terms, stage, issue, decision, tag } = templateContext;
  const version = safe(templateContext.version ?? versionOf(terms, tag) ?? '');
  const environment = safe((stage === undefined ? terms.environment : environmentOf(terms, stage)) ?? '');
  const stageName = safe(stage === undefined ? '' : stageAt(terms, stage).name);
  const [branch, requester] = [safe(terms.branch), terms.requester.login];
  const fields = {
    Workflow: terms.workflow,
    Version: version,
    Environment: environment,
    Stage: stageName,
    Tag: safe(tag ?? ''),
    Requestor: requester,
    Branch: branch,
    CommitSHA: terms.sha,
    Vars: safe(terms.vars),
    RepoURL: terms.repoUrl,
    RunURL: runUrl(terms),
    CommitURL: `${terms.repoUrl}/commit/${terms.sha}`,
    Timestamp: issue?.at ?? templateContext.at ?? '',
    CreatedAt: issue?.at ?? templateContext.at ?? '',
    ...templateContext.more,
  };
  return renderTemplate(template, fields, {
    version,
    environment,
    branch,
    requester,
    requestor: requester,
    stage: stageName,
    workflow: terms.workflow,
    tag: fields.Tag,
    sha: terms.sha,
    approvers: decision?.approvals.map(({ by }) => by.login).join(', ') ?? '',
    satisfied_group: decision?.group ?? '',
    denier: decision?.outcome === 'denied' ? decision.ending?.by.login : '',
    reason: safe(decision?.ending?.note ?? ''),
    issue_number: issue?.number ?? '',
    issue_url: issue?.url ?? '',
  });
}
