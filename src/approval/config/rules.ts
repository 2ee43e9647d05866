import { HOUR } from '../../text/time.js';
import { DEFAULT_VOTING } from '../command.js';
import { GUARDS } from '../guards/index.js';
import { withoutV } from '../tags.js';
import type { Dispatch, Pipeline, Promotion, Rules, Stage, Strategy, TagRule } from '../terms.js';
import { groupOf, qualified } from './groups.js';
import type { StageConfig } from './pipeline-keys.js';
import type { Config, WorkflowConfig } from './schema.js';

/** One workflow of the policy file, with every default filled in and every policy copied. */

export const DEFAULT_TIMEOUT = 72 * HOUR;

export function rulesOf(config: Config, name: string, workflow: WorkflowConfig, org: string): Rules {
  const {
    on_approved: approved,
    on_denied: denied,
    on_closed: closed,
    comment_settings: comments,
  } = workflow;
  const written = stagesOf(workflow);
  const stages = written.map((stage, at) => stageOf(config, workflow, stage, at === written.length - 1, org));
  return {
    workflow: name,
    stages,
    pipeline: pipelineOf(workflow),
    selfApproval: config.defaults?.allow_self_approval ?? false,
    voting: {
      approve: comments?.approve_words ?? DEFAULT_VOTING.approve,
      deny: comments?.deny_words ?? DEFAULT_VOTING.deny,
      slashOnly: comments?.require_slash_prefix ?? false,
      react: comments?.react_to_comments ?? true,
      help: comments?.show_quick_actions ?? true,
    },
    timeout: config.defaults?.timeout ?? DEFAULT_TIMEOUT,
    expiresAfter: workflow.expires_after,
    ...([workflow, ...written].some(({ supersede }) => supersede) && { supersedes: true }),
    tag: tagRuleOf(config, workflow),
    closeOnApproval: !!approved?.close_issue || !!written.at(-1)?.is_final,
    onDenied: { close: denied?.close_issue ?? false, comment: denied?.comment },
    onClosed: { deleteTag: closed?.delete_tag ?? false, comment: closed?.comment },
  };
}

/** A pipeline ends at the stage that says it is final. */
export function stagesOf({ pipeline }: WorkflowConfig): StageConfig[] {
  const stages = pipeline?.stages ?? [{ name: '' }];
  return stages.slice(0, stages.findIndex((stage) => stage.is_final) + 1 || undefined);
}

function stageOf(
  config: Config,
  workflow: WorkflowConfig,
  stage: StageConfig,
  last: boolean,
  org: string,
): Stage {
  const requirements = (stage.policy ?? stage.approvers) ? [stage] : (workflow.require ?? []);
  const barsAuthors = stage.exclude_authors ?? workflow.exclude_authors;
  const groups = stage.auto_approve
    ? []
    : requirements.map((each) => groupOf(config, each, org, barsAuthors));
  const handOffs = [stage.on_approved, last ? workflow.on_approved : undefined].flatMap((each) => each ?? []);
  const tags = stage.create_tag || (last && (workflow.on_approved?.create_tag || isTagging(workflow)));
  const inSubIssue = (stage.approval_mode ?? workflow.approval_mode) === 'sub_issues' && groups.length > 0;
  return {
    name: stage.name,
    environment: stage.environment,
    groups,
    ...(inSubIssue && { subIssue: true }),
    ...(tags && { tags: true }),
    comments: handOffs.flatMap(({ comment }) => (comment?.trim() ? comment : [])),
    dispatches: handOffs.flatMap(({ dispatch }): Dispatch[] =>
      dispatch ? [{ inputs: {}, ...dispatch }] : [],
    ),
    promotions: handOffs
      .flatMap(({ promote }) => promote ?? [])
      .map(({ pull_request: pullRequest = false, ...where }): Promotion => ({ ...where, pullRequest })),
    ...guardsOf({ ...workflow, expires_after: undefined, ...stage }, org),
  };
}

function guardsOf(
  keys: Omit<StageConfig, 'approval_mode'>,
  org: string,
): Pick<Stage, 'guards'> & Partial<Stage> {
  const guards = GUARDS.map((guard) => [guard.key, guard.settings?.(keys)] as const);
  return {
    guards: Object.fromEntries(guards.filter(([, settings]) => settings !== undefined)),
    confirm: keys.confirm,
    override: keys.override && qualified(keys.override, org),
    expiresAfter: keys.expires_after,
    remindAfter: keys.remind_after,
    escalate: keys.escalate && { after: keys.escalate.after, to: qualified(keys.escalate.to, org) },
  };
}

function isTagging({ on_approved: approved }: WorkflowConfig): boolean {
  return approved?.tagging?.enabled ?? approved?.tagging?.start_version !== undefined;
}

/** Also for a workflow that makes no tag, since it names the series that a release is compared within. */
function tagRuleOf({ semver }: Config, workflow: WorkflowConfig): TagRule {
  const { tagging, tag_prefix: given } = workflow.on_approved ?? {};
  const usual = semver?.prefix ?? 'v';
  if (!tagging || tagging.enabled === false) return { series: '', prefix: given ?? usual, start: '0.1.0' };
  const { start_version: start } = tagging;
  const inferred = start === undefined ? usual : withoutV(start) === start ? '' : 'v';
  return {
    series: tagging.env_prefix ?? '',
    prefix: tagging.prefix ?? given ?? inferred,
    start: withoutV(start ?? '0.0.0'),
    bump: tagging.auto_increment,
  };
}

function pipelineOf({ pipeline, sub_issue_settings: settings }: WorkflowConfig): Pipeline | undefined {
  return (
    pipeline && {
      chart: pipeline.show_mermaid_diagram ?? true,
      subIssues: {
        closeRemaining: settings?.auto_close_remaining ?? false,
        needComment: settings?.protection?.require_approval_comment ?? false,
        keepParentOpen: settings?.protection?.prevent_parent_close ?? false,
      },
      strategy: pipeline.release_strategy && strategyOf(pipeline.release_strategy),
    }
  );
}

type StrategyConfig = NonNullable<NonNullable<WorkflowConfig['pipeline']>['release_strategy']>;

function strategyOf({ type = 'tag', branch, label, milestone, auto_create: next }: StrategyConfig): Strategy {
  const byType = {
    tag: { pattern: '', cleanUp: false },
    branch: {
      pattern: branch?.pattern ?? 'release/{{version}}',
      baseBranch: branch?.base_branch,
      cleanUp: branch?.delete_after_release ?? false,
    },
    label: {
      pattern: label?.pattern ?? 'release:{{version}}',
      pendingLabel: label?.pending_label,
      cleanUp: label?.remove_after_release ?? false,
    },
    milestone: {
      pattern: milestone?.pattern ?? 'v{{version}}',
      cleanUp: milestone?.close_after_release ?? false,
    },
  };
  return {
    type,
    ...byType[type],
    next: next?.enabled
      ? { bump: next.next_version ?? 'patch', issue: next.create_issue ?? false, comment: next.comment }
      : undefined,
  };
}
