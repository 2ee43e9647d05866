import { chooseWorkflow } from '../../approval/config/choose.js';
import { rulesOf, stagesOf } from '../../approval/config/rules.js';
import type { Config, WorkflowConfig } from '../../approval/config/schema.js';
import { guardNeeds } from '../../approval/guards/index.js';
import type { Rules } from '../../approval/terms.js';
import { reportCheck } from '../../sandbox/api/checks.js';
import type { StepInputs } from '../../sandbox/runner/job.js';
import { Sandbox } from '../../sandbox/sandbox.js';
import type { TextFile } from '../../text/file.js';
import { globMatches } from '../../text/glob.js';
import { MINUTE, SECOND } from '../../text/time.js';
import type { Project } from '../project.js';
import { DemoUsers } from './users.js';
import { addRepoContents } from './repo-contents.js';

/** A sandbox in which a policy file's workflow can run. The people, teams and files that it names are invented. */
export interface ApprovalsSetup {
  readonly github: Sandbox;
  readonly workflow: string;
  readonly requester: string;
  readonly outsider: string;
  /** For each stage, the logins whose approvals are just enough to meet it. */
  readonly voters: readonly (readonly string[])[];
  readonly branch: string;
  /** Inputs for the `request` step only. */
  readonly requestInputs: StepInputs;
  /** Inputs for every step. */
  readonly inputs: StepInputs;
  /** Milliseconds between two votes. */
  readonly voteInterval: number;
  /** Lines that tell the user what was invented, so that they do not mistake it for their own. */
  readonly notes: readonly string[];
}

const ORG = 'acme';
const VERSION = 'v1.4.0';

export async function setUpApprovals(
  project: Project,
  file: TextFile,
  config: Config,
  name?: string,
): Promise<ApprovalsSetup> {
  const [workflow, settings] = chooseWorkflow(config, name ?? Object.keys(config.workflows)[0], { vars: {} });
  const rules = rulesOf(config, workflow, settings, ORG);
  const users = new DemoUsers(rules, [settings, ...stagesOf(settings)], ORG);
  const files = { '.github/approvals.yml': file.text, '.github/CODEOWNERS': users.codeowners };
  const github = await Sandbox.start({ files, bundle: true });
  try {
    users.addTo(github);
    const subject = subjectOf(config, settings, rules);
    const notes = addRepoContents(github, { project, file, settings, rules, ...subject });
    const branch = branchFor(settings);
    const sha = github
      .as(users.requester)
      .push({ 'cart.js': '// Keeps the cart.\n' }, 'Keep the cart between visits', branch);
    for (const name of rules.stages.flatMap(guardNeeds).flatMap(({ checks }) => checks ?? []))
      reportCheck(github.world, { kind: 'CheckRun', sha, name, result: 'SUCCESS' });

    // The workflow's own token can neither read teams nor reach another repository.
    const needsApp = github.world.teams.length > 0 || github.world.repos.length > 1;
    const limits = [rules.expiresAfter, ...rules.stages.map(({ expiresAfter }) => expiresAfter)];
    return {
      github,
      workflow,
      branch,
      notes: [...users.notes, ...notes],
      requester: users.requester,
      outsider: users.outsider,
      voters: users.voters(),
      requestInputs: { ...subject, vars: JSON.stringify(subject.vars) },
      inputs: needsApp ? { token: github.tokenFor('docket[bot]') } : {},
      voteInterval: limits.some((limit = Infinity) => limit < 240 * MINUTE) ? SECOND : 4 * MINUTE,
    };
  } catch (error) {
    await github.stop();
    throw error;
  }
}

/**
 * The version, environment and vars to request. They match the workflow's `trigger`, and fill every placeholder
 * in its dispatches, promotions and `confirm` phrases.
 */
function subjectOf(
  { semver }: Config,
  { trigger = {} }: WorkflowConfig,
  rules: Rules,
): { version?: string; environment?: string; vars: Record<string, string> } {
  const templates = JSON.stringify(
    rules.stages.map(({ confirm, dispatches, promotions }) => [confirm, dispatches, promotions]),
  );
  const named = [...templates.matchAll(/\.Vars\.(\w+)/g)].map(([, key = '']) => [key, 'example'] as const);
  const triggered = Object.entries(trigger).map(([key, [value = '']]) => [key, value] as const);
  const { environment, ...vars } = Object.fromEntries([...named, ...triggered]);
  const groupsReleases = (rules.pipeline?.strategy?.type ?? 'tag') !== 'tag';
  const picksOwnVersion = !groupsReleases && (rules.tag.bump !== undefined || semver?.strategy === 'auto');
  return {
    version: picksOwnVersion ? undefined : VERSION,
    environment: environment ?? (/\benvironment\b/i.test(templates) ? 'production' : undefined),
    vars,
  };
}

/** A branch that matches every `branches` list of the workflow, or `main` if none is found. */
function branchFor(settings: WorkflowConfig): string {
  const lists = [settings, ...stagesOf(settings)].flatMap(({ branches }) => (branches ? [branches] : []));
  const candidates = ['main', ...lists.flat().map((pattern) => pattern.replace(/\*+|\?/g, 'x'))];
  const fits = (branch: string): boolean =>
    lists.every((list) => list.some((glob) => globMatches(glob, branch)));
  return candidates.find(fits) ?? 'main';
}
