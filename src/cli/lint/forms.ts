import { posix } from 'node:path';
import { scriptFile } from '../../actions/form/scripts.js';
import {
  type Form,
  formPath,
  FORMS_FOLDER,
  isFormFile,
  isNamed,
  readForm,
  VALIDATOR_FOLDER,
} from '../../form/form.js';
import { renderMustache } from '../../form/mustache.js';
import { policySchema, readPolicy } from '../../form/policy.js';
import { idleRules, readRules, type Rule } from '../../form/rules.js';
import { readConfig } from '../../text/config.js';
import { Failure } from '../../text/failure.js';
import { InvalidFile, type TextFile } from '../../text/file.js';
import { suggest } from '../../text/nearest.js';
import { isMapping, readYaml } from '../../text/yaml.js';
import type { Project } from '../project.js';
import { checkElements } from './form-elements.js';
import { loadedConfig, type ConfigCheckContext } from './config-file.js';
import {
  error,
  type Finding,
  type FindingCollector,
  type FileLine,
  errorFromMessage,
  warning,
} from './finding.js';

export function readFormsIn(project: Project, findings: FindingCollector): Form[] {
  const paths = project.list(FORMS_FOLDER).filter((path) => isFormFile(posix.basename(path)));
  return paths.flatMap(
    (path) =>
      findings.tryRead('form', path, () => {
        const file = project.read(path);
        const document = readYaml(file);
        const { value } = document;
        for (const key of ['name', 'description'].filter((key) => isMapping(value) && !value[key]))
          findings.add(
            error('form', { file: path, line: 1 }, `GitHub offers no form without a "${key}".`, 'Add one.'),
          );
        const form = readForm(file);
        findings.add(...checkElements(form, document));
        return form;
      }) ?? [],
  );
}

/** A repository with nothing in its forms folder has those of its owner, which `lint` cannot see. */
export const mayInheritForms = (project: Project): boolean => project.list(FORMS_FOLDER).length === 0;

export const UNLESS_INHERITED = "Add the form, unless it is in the owner's .github repository.";

/** Reports a form that does not exist. One that exists but is invalid was reported when it was read. */
export function checkFormExists(
  project: Project,
  forms: readonly Form[],
  name: string,
  place: FileLine,
): Finding[] {
  if (forms.some((form) => isNamed(form, name)) || project.find(formPath(name))) return [];
  if (mayInheritForms(project) && posix.dirname(formPath(name)) === FORMS_FOLDER)
    return [
      warning('form', place, `The form ${formPath(name)} is not in this repository.`, UNLESS_INHERITED),
    ];
  const names = forms.map((form) => form.name);
  return [error('form', place, `The form ${formPath(name)} does not exist.`, suggest(name, names))];
}

export function readValidators(project: Project, findings: FindingCollector, forms: readonly Form[]): Rule[] {
  const path = project.find(`${VALIDATOR_FOLDER}/config.yml`);
  const read = (file: TextFile): Rule[] => {
    const validators = loadedConfig(file, readRules(file));
    for (const { at, why } of idleRules(validators.config, forms)) {
      const finding = errorFromMessage(
        'config',
        validators.at('validators', at),
        `validators[${at}] never applies: ${why}`,
      );
      findings.add({ ...finding, severity: 'warning' });
    }
    for (const [at, { script }] of validators.config.entries()) {
      if (script === undefined || scriptFile(project.root, `${VALIDATOR_FOLDER}/${script}`)) continue;
      const message = `The script ${VALIDATOR_FOLDER}/${script} does not exist.`;
      findings.add(
        error('config', validators.at('validators', at, 'script'), message, 'Add it, or correct the name.'),
      );
    }
    return validators.config;
  };
  return (path ? findings.tryRead('config', path, () => read(project.read(path))) : undefined) ?? [];
}

export function checkReplies(project: Project, findings: FindingCollector): void {
  const paths = ['success', 'failure'].map((name) => `${VALIDATOR_FOLDER}/${name}.mustache`);
  for (const path of paths.filter((each) => project.has(each)))
    findings.tryRead('template', path, () => {
      const file = project.read(path);
      try {
        renderMustache(file, new Map(), [{ key: 'name', label: 'Name', message: 'Fill it in.' }]);
      } catch (fault) {
        if (!(fault instanceof Failure)) throw fault;
        const rows = fault.message.slice(`${path}: `.length).split('\n');
        const line = Number(/(?:on line | - )(\d+)/.exec(fault.message)?.[1] ?? 1);
        throw new InvalidFile(path, [{ line, message: [...new Set([rows[0], rows.at(-1)])].join(' ') }]);
      }
    });
}

/** A label whose field or form is misspelt is never added, and no run says so. */
export function checkLabeler(file: TextFile, { project, findings, forms }: ConfigCheckContext): void {
  const labeler = loadedConfig(file, readConfig(file, policySchema));
  for (const [at, { template: names }] of labeler.config.policy.entries()) {
    const place = labeler.at('policy', at, 'template');
    const missing = names.flatMap((name) => (project ? checkFormExists(project, forms, name, place) : []));
    findings.add(...missing.map((finding) => ({ ...finding, severity: 'warning' as const })));
  }
  for (const form of forms) {
    const at = labeler.config.policy.findIndex(({ template }) =>
      template.some((name) => isNamed(form, name)),
    );
    const keys = form.fields.map(({ key }) => key);
    for (const key of new Set(at === -1 ? [] : readPolicy(file, form).map((mapping) => mapping.key))) {
      if (keys.includes(key)) continue;
      const section = labeler.config.policy[at]?.section.findIndex(({ id }) => id.includes(key)) ?? 0;
      const place = labeler.at('policy', at, 'section', section, 'id');
      findings.add(warning('config', place, `${form.name} has no field "${key}".`, suggest(key, keys)));
    }
  }
}
