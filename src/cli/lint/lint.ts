import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { Project } from '../project.js';
import { usageError, type Terminal } from '../terminal.js';
import { checkConcurrency } from './concurrency.js';
import { CONFIGS } from './configs.js';
import { checkDispatches } from './dispatches.js';
import { type Finding, FindingCollector, warning } from './finding.js';
import { checkHolds } from './holds.js';
import { checkInputs } from './inputs.js';
import { checkPages } from './pages.js';
import { checkPermissions } from './permissions.js';
import { checkReferences } from './references.js';
import { printJson, printText, type LintReport, countFindings } from './report.js';
import { type LintContext, loadContext } from './context.js';
import { checkTrigger, checkTriggers } from './triggers.js';

export interface LintOptions {
  readonly json?: boolean;
  readonly strict?: boolean;
}

/** Returns whether the files passed. */
export async function lint(
  terminal: Terminal,
  path: string | undefined,
  options: LintOptions,
): Promise<boolean> {
  if (path !== undefined && !existsSync(resolve(terminal.cwd, path)))
    throw usageError(`There is no file or folder ${path}.`);
  const isFile = path !== undefined && new Project(terminal.cwd).has(path);
  const report = isFile
    ? await lintFile(resolve(terminal.cwd, path))
    : await lintProject(Project.at(terminal.cwd, path));
  if (report.files.length === 0)
    throw usageError(
      `Nothing in ${isFile ? path : report.root} is Docket's. "docket init" writes a config and its workflows.`,
    );
  (options.json ? printJson : printText)(terminal, report);
  return countFindings(report, 'error') === 0 && !(options.strict && countFindings(report, 'warning') > 0);
}

async function lintProject(project: Project): Promise<LintReport> {
  const findings = new FindingCollector();
  const context = await loadContext(project, findings);
  for (const step of context.steps)
    for (const check of [
      checkInputs,
      checkReferences,
      checkPermissions,
      checkTrigger,
      checkConcurrency,
      checkPages,
    ])
      findings.add(...check(step, context));
  for (const gate of context.gates) findings.add(...checkDispatches(gate, context));
  if (context.allStepsKnown)
    findings.add(
      ...unusedPolicyFile(context),
      ...checkTriggers(context),
      ...context.gates.flatMap((gate) => checkHolds(gate, context)),
    );
  return reportOf(project, findings);
}

/**
 * A file in `.github/` is checked with its repository. Any other is taken as a config, whose kind its name
 * gives.
 */
async function lintFile(path: string): Promise<LintReport> {
  const [root] = /^.*(?=[/\\]\.github[/\\])/.exec(path) ?? [];
  if (root !== undefined) {
    const { files, findings } = await lintProject(new Project(root));
    const own = relative(root, path).replaceAll('\\', '/');
    if (files.includes(own) || own.split('/').length > 2)
      return {
        root,
        files: files.filter((file) => file === own),
        findings: findings.filter(({ file }) => file === own),
      };
  }
  const [project, name, findings] = [new Project(dirname(path)), basename(path), new FindingCollector()];
  const kind = Object.values(CONFIGS).find((each) => name.includes(each.name)) ?? CONFIGS.approvals;
  findings.tryRead('config', name, () => kind.check(project.read(name), { findings, forms: [] }));
  return reportOf(project, findings);
}

/** Only a warning, because a workflow in another repository may still make requests with the policy file. */
function unusedPolicyFile({ gates, steps }: LintContext): Finding[] {
  const [gate] = gates;
  if (!gate || steps.some(({ action }) => action === 'request')) return [];
  return [
    warning(
      'trigger',
      gate.policy.at('workflows'),
      'No workflow makes a request by this policy.',
      'Add a step with "action: request".',
    ),
  ];
}

function reportOf({ root }: Project, { all, files }: FindingCollector): LintReport {
  const unique = new Map(all.map((finding) => [JSON.stringify(finding), finding]));
  const findings = [...unique.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
  return { root, files: [...new Set([...files, ...all.map(({ file }) => file)])].sort(), findings };
}
