import type { Config } from '../../approval/config/schema.js';
import type { Form } from '../../form/form.js';
import type { Rule } from '../../form/rules.js';
import type { RecordsConfig } from '../../record/config.js';
import type { Project } from '../project.js';
import { isWorkflowPath, readWorkflow } from '../workflows/read.js';
import type { Workflow } from '../workflows/workflow.js';
import type { LoadedConfig } from './config-file.js';
import { CONFIGS, type ConfigKind, configNameFor, configPathFor } from './configs.js';
import { type FindingCollector, findingsFromError } from './finding.js';
import { checkLabeler, checkReplies, readFormsIn, readValidators } from './forms.js';
import { Gate } from './gate.js';
import { stepsRunning, type DocketStep, docketStepsIn } from './step.js';

/** The workflows, forms and configs of a repository that could be read, for the checks to look at. */
export interface LintContext {
  readonly project: Project;
  readonly workflows: readonly Workflow[];
  readonly steps: readonly DocketStep[];
  /** Whether every step that uses Docket was read. If not, the checks for a missing step or trigger are skipped. */
  readonly allStepsKnown: boolean;
  readonly forms: readonly Form[];
  readonly validators: readonly Rule[];
  readonly gates: readonly Gate[];
  policyOf(step: DocketStep): LoadedConfig<Config> | undefined;
  recordsOf(step: DocketStep): LoadedConfig<RecordsConfig> | undefined;
}

/** Reads each file with the action's own parser, and adds the errors to `findings`. */
export async function loadContext(project: Project, findings: FindingCollector): Promise<LintContext> {
  const { workflows, steps, allStepsKnown } = await readWorkflows(project, findings);
  const forms = readFormsIn(project, findings);
  checkReplies(project, findings);

  const read = <Value>(kind: ConfigKind<Value>): Map<string, Value> => {
    const named = steps.flatMap((step) =>
      configNameFor(step) === kind.name ? (configPathFor(project, step) ?? []) : [],
    );
    const paths = new Set([project.find(`.github/${kind.name}.yml`) ?? [], named].flat());
    return new Map(
      [...paths].flatMap((path) => {
        const value = findings.tryRead('config', path, () =>
          kind.check(project.read(path), { project, findings, forms }),
        );
        return value === undefined ? [] : [[path, value] as const];
      }),
    );
  };
  const [policies, records] = [read(CONFIGS.approvals), read(CONFIGS.records)];
  read(CONFIGS.markets);
  read(CONFIGS.store);
  read({ name: 'advanced-issue-labeler', check: checkLabeler });

  const of =
    <Value>(files: ReadonlyMap<string, Value>) =>
    (step: DocketStep): Value | undefined =>
      step.has('approvers') || step.has('config_repo')
        ? undefined
        : files.get(configPathFor(project, step) ?? '');
  const policyOf = of(policies);
  const gates = [...policies.values()].flatMap((policy) => {
    const readers = stepsRunning(steps, 'request').filter((step) => policyOf(step) === policy);
    return Object.entries(policy.config.workflows).map(
      ([name, settings]) => new Gate(policy, name, settings, readers),
    );
  });
  return {
    project,
    workflows,
    steps,
    allStepsKnown,
    forms,
    gates,
    policyOf,
    recordsOf: of(records),
    validators: readValidators(project, findings, forms),
  };
}

async function readWorkflows(
  project: Project,
  findings: FindingCollector,
): Promise<Pick<LintContext, 'workflows' | 'steps' | 'allStepsKnown'>> {
  const [workflows, steps]: [Workflow[], DocketStep[]] = [[], []];
  let allStepsKnown = true;
  for (const path of project.list('.github/workflows').filter(isWorkflowPath)) {
    let text: string | undefined;
    try {
      ({ text } = project.read(path));
      const workflow = await readWorkflow({ path, text });
      const found = docketStepsIn(workflow, text);
      workflows.push(workflow);
      steps.push(...found);
      if (found.length > 0) findings.files.add(path);
    } catch (error) {
      const found = findingsFromError('workflow', error, path);
      // An invalid workflow that does not mention Docket is not reported.
      if (text !== undefined && !/docket/i.test(text)) continue;
      findings.files.add(path);
      findings.add(...found);
      allStepsKnown = false;
    }
  }
  return { workflows, steps, allStepsKnown: allStepsKnown && steps.every(({ action }) => action) };
}
