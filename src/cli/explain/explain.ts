import { chooseWorkflow } from '../../approval/config/choose.js';
import { rulesOf } from '../../approval/config/rules.js';
import { type Config, readApprovals } from '../../approval/config/schema.js';
import type { Stage } from '../../approval/terms.js';
import { paragraphs, series } from '../../text/markdown.js';
import { suggest } from '../../text/nearest.js';
import { Project } from '../project.js';
import { connection, namedRepo } from '../run/connect.js';
import { usageError, styled, type Terminal } from '../terminal.js';
import { type StageResult, evaluateStage } from './stage-result.js';
import { factsFromFlags } from './flags.js';
import type { ExplainOptions } from './options.js';
import { Scenario, UNKNOWN_ORG } from './scenario.js';
import { formatStageResult } from './tree.js';

export async function explain(
  terminal: Terminal,
  name: string | undefined,
  options: ExplainOptions,
): Promise<void> {
  const project = Project.at(terminal.cwd);
  const config = configOf(options.config ? new Project(terminal.cwd) : project, options.config);
  const names = Object.keys(config.workflows);
  if (name === undefined && names.length > 1)
    throw usageError(`Name a workflow: ${series(names, 50, 'or')}.`);
  const [workflow, settings] = chooseWorkflow(config, name ?? names[0], { vars: {} });

  const org = (namedRepo(terminal, options.repo) ?? project.remote())?.owner ?? UNKNOWN_ORG;
  const rules = rulesOf(config, workflow, settings, org);
  let known = factsFromFlags(options, project, org);
  if (options.online) {
    const { addFactsFromGitHub: withGitHub } = await import('./online.js');
    known = await withGitHub(terminal, connection(terminal, project, options.repo), rules, known);
  }
  const scenario = new Scenario(rules, org, known);
  const stages = selectStages(scenario.terms.stages, options.stage).map((stage) =>
    evaluateStage(scenario, stage),
  );

  const title = [styled(terminal, 'bold', workflow), settings.description].filter(Boolean).join(': ');
  const json = { workflow, met: stages.every(({ met }) => met), stages };
  terminal.print(options.json ? JSON.stringify(json, null, 2) : textOf(terminal, title, stages));
}

function textOf(terminal: Terminal, title: string, stages: readonly StageResult[]): string {
  const lead = stages.length > 1 ? '\nEach stage takes its own votes. These are tried on every one.' : '';
  const heading = (stage: string): string => stage && `${styled(terminal, 'bold', `Stage ${stage}`)}\n`;
  return paragraphs(
    title + lead,
    ...stages.map((each) => heading(each.stage) + formatStageResult(terminal, each)),
  );
}

function configOf(project: Project, given = '.github/approvals.yml'): Config {
  const path = project.find(given);
  if (!path)
    throw usageError(`There is no file ${given}. Give --config, or write one with "docket init approvals".`);
  return readApprovals(project.read(path));
}

function selectStages(stages: readonly Stage[], name: string | undefined): readonly Stage[] {
  if (name === undefined) return stages;
  const stage = stages.find((each) => each.name.toLowerCase() === name.toLowerCase());
  const names = stages.flatMap((each) => each.name || []);
  if (!stage) throw usageError(`The workflow has no stage "${name}". ${suggest(name, names)}`);
  return [stage];
}
