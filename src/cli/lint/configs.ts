import { posix } from 'node:path';
import { type Config, readApprovals } from '../../approval/config/schema.js';
import { PLACEHOLDERS } from '../../approval/text/fields.js';
import type { ActionName } from '../../contract/index.js';
import { readMarketRules } from '../../market/config.js';
import { type RecordsConfig, recordsSchema } from '../../record/config.js';
import { checkTypes } from '../../record/consistency.js';
import { Rulebook } from '../../record/rules.js';
import { readSchema } from '../../record/schema.js';
import { readStoreConfig } from '../../store/config.js';
import { type Complain, readConfig } from '../../text/config.js';
import type { TextFile } from '../../text/file.js';
import { checkTemplate } from '../../text/template/index.js';
import type { Project } from '../project.js';
import { type LoadedConfig, loadedConfig, type ConfigCheckContext } from './config-file.js';
import { error, warning } from './finding.js';
import { checkFormExists, mayInheritForms, UNLESS_INHERITED } from './forms.js';
import { checkMeetable } from './unmeetable.js';
import type { DocketStep } from './step.js';

/** A kind of config file. `check` throws where the action would fail, and adds other problems to the findings. */
export interface ConfigKind<Value> {
  /** Its usual name in `.github/`, without the extension. */
  readonly name: string;
  readonly check: (file: TextFile, context: ConfigCheckContext) => Value;
}

export const CONFIGS = {
  approvals: { name: 'approvals', check: checkApprovals },
  markets: { name: 'markets', check: readMarketRules },
  records: { name: 'records', check: checkRecords },
  store: { name: 'store', check: readStoreConfig },
} as const;

const CONFIG_NAMES: Readonly<Partial<Record<ActionName, string>>> = {
  request: 'approvals',
  trade: 'markets',
  'sync-record': 'records',
  store: 'store',
  'parse-form': 'advanced-issue-labeler',
};

export const configNameFor = ({ action }: DocketStep): string | undefined => action && CONFIG_NAMES[action];

/** The config file that a step would read from this repository, if it is there. */
export function configPathFor(project: Project, step: DocketStep): string | undefined {
  const kind = configNameFor(step);
  const path = step.has('config_path') ? step.text('config_path') : `.github/${kind ?? ''}.yml`;
  return kind && path && project.find(path);
}

function checkApprovals(
  file: TextFile,
  { project, findings, forms }: ConfigCheckContext,
): LoadedConfig<Config> {
  const policy = loadedConfig(file, readApprovals(file));
  findings.add(...checkMeetable(policy));
  if (!project) return policy;
  for (const [name, { issue, form }] of Object.entries(policy.config.workflows)) {
    if (form) findings.add(...checkFormExists(project, forms, form, policy.at('workflows', name, 'form')));
    const given = issue?.body_file?.replaceAll('\\', '/');
    if (given === undefined) continue;
    const path = [posix.join('.github', given), given].find((each) => project.has(each));
    if (path)
      findings.tryRead('template', path, () =>
        checkTemplate({ name: path, text: project.read(path).text }, PLACEHOLDERS),
      );
    else
      findings.add(
        error(
          'template',
          policy.at('workflows', name, 'issue', 'body_file'),
          `issue.body_file names .github/${given}, which does not exist.`,
          'Add it, or correct the path.',
        ),
      );
  }
  return policy;
}

function checkRecords(
  file: TextFile,
  { project, findings, forms }: ConfigCheckContext,
): LoadedConfig<RecordsConfig> {
  const records = loadedConfig(file, readConfig(file, recordsSchema));
  for (const [type, rules] of Object.entries(records.config.types ?? {})) {
    const where = ['types', type, 'schema'];
    const schema = rules?.schema;
    if (typeof schema === 'object') findings.tryRead('config', file.path, () => readSchema(file, where));
    if (typeof schema !== 'string' || !project) continue;
    const path = posix.normalize(schema.replaceAll('\\', '/')).replace(/^\//, '');
    if (project.has(path)) findings.tryRead('config', path, () => readSchema(project.read(path)));
    else
      findings.add(
        error(
          'config',
          records.at(...where),
          `types.${type}.schema is ${path}, which does not exist.`,
          'Give its path from the root of the repository.',
        ),
      );
  }
  if (project) {
    const [book, names] = [new Rulebook(records.config, forms), forms.map(({ name }) => name)];
    const warn: Complain = (path) =>
      findings.add(
        warning(
          'config',
          records.at(...path),
          `${path.join('.')} needs a form that is not in this repository.`,
          UNLESS_INHERITED,
        ),
      );
    findings.tryRead('config', file.path, () =>
      readConfig(file, recordsSchema, (_, complain) =>
        checkTypes(book, names, complain, mayInheritForms(project) ? warn : complain),
      ),
    );
    for (const { type, forms, listedPrivate, submissions } of book.declared.map((type) => book.of(type)))
      if (listedPrivate.length > 0 && forms.length === 0 && !submissions)
        findings.add(
          warning(
            'config',
            records.at('types', type, 'private'),
            `types.${type}.private cannot be checked, because no form of that type is in this repository.`,
            "Unless the owner's .github repository has the form, name each field by its heading. An issue that lacks one is not published.",
          ),
        );
  }
  return records;
}
