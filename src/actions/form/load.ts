import type { Answers } from '../../form/answers.js';
import type { Validation } from '../../form/check.js';
import { type Form, formPath, readForm, readForms, VALIDATOR_FOLDER } from '../../form/form.js';
import { spellings } from '../../github/files.js';
import { ask, askFor, known, type Lookup } from '../../github/lookup.js';
import { Failure } from '../../text/failure.js';
import type { TextFile } from '../../text/file.js';
import { suggest } from '../../text/nearest.js';
import { configLookup, configPath } from '../config.js';
import type { Step } from '../step.js';
import { allFormsLookup, localFileLookup, namedFormLookup } from './sources.js';

/** What the step was asked to do, and the repository's files for it. */
export interface FormSetup {
  readonly validate: boolean;
  /** The form of the `form` input. */
  readonly named: Form | undefined;
  readonly forms: readonly Form[];
  /** Whether the repository has any form, even one that cannot be read. */
  readonly hasForms: boolean;
  /** Set if there is a validator config. */
  readonly applyRules?: (form: Form | undefined, answers: Answers) => Promise<Validation>;
  /** Set with `add_comment`. */
  readonly reply?: { readonly success?: TextFile; readonly failure?: TextFile };
  /** Set with `add_labels`. With no policy, `fields` serve. */
  readonly labelling?: { readonly policy?: TextFile; readonly fields: readonly string[] };
}

const POLICY_FILE = 'advanced-issue-labeler.yml';

/** Makes no request for what the workspace holds, and one for the rest. A named form that is inherited may take another. */
export async function loadSetup(step: Step, mustValidate = false): Promise<FormSetup> {
  const { inputs } = step;
  const name = inputs.text('form');
  const [comments, labels] = [inputs.flag('add_comment') ?? false, inputs.flag('add_labels') ?? false];
  const validate = (inputs.flag('validate') ?? false) || comments || mustValidate;
  const validatorFile = (wanted: boolean, file: string): Lookup<TextFile | undefined> =>
    wanted ? localFileLookup(step, `${VALIDATOR_FOLDER}/${file}`) : known(undefined);

  const { own, folder, config, success, failure, policy } = await ask(
    step.github,
    {
      own: namedFormLookup(step, name),
      folder: name === undefined || validate ? allFormsLookup(step) : known<TextFile[]>([]),
      config: validatorFile(validate, 'config.yml'),
      success: validatorFile(comments, 'success.mustache'),
      failure: validatorFile(comments, 'failure.mustache'),
      policy: labels ? configLookup(step, POLICY_FILE) : known(undefined),
    },
    { to: 'read the issue forms' },
  );
  const named = own ?? (name === undefined ? undefined : await offeredForm(step, name, validate && folder));
  const fields = inputs.list('label_fields');
  if (labels && !policy && (fields.length === 0 || inputs.text('config_path'))) {
    const path = configPath(step, POLICY_FILE);
    throw new Failure(
      'missing_config',
      `add_labels needs ${path}, which does not exist. Add it, or give label_fields alone.`,
    );
  }

  const { form, forms, broken } = await withLibraryKeys((keyOf) => ({
    form: named && readForm(named, keyOf),
    ...readForms(folder, keyOf),
  }));
  if (!form) for (const { message } of broken) step.log.warning(`A form was passed over. ${message}`);
  return {
    validate,
    named: form,
    forms,
    hasForms: folder.length > 0,
    applyRules: config && (await rulesOf(step, config, form ? [form, ...forms] : forms)),
    reply: comments ? { success, failure } : undefined,
    labelling: labels ? { policy, fields } : undefined,
  };
}

/** @github/issue-parser brings its own YAML parser, so it is loaded only for a form that has a field without an id. */
async function withLibraryKeys<Forms>(read: (keyOf: (label: string) => string) => Forms): Promise<Forms> {
  const labels: string[] = [];
  const forms = read((label) => {
    labels.push(label);
    return label;
  });
  return labels.length === 0 ? forms : read((await import('../../form/library.js')).libraryKey);
}

/** The schema library is loaded only for a repository that has rules. */
async function rulesOf(
  step: Step,
  config: TextFile,
  forms: readonly Form[],
): Promise<FormSetup['applyRules']> {
  const { applyRules, rulesIn } = await import('./validate.js');
  const rules = rulesIn(step, config, forms);
  return (form, answers) => applyRules(step, rules, form, answers);
}

/** A form that is not among the repository's files may be its owner's. `listed` are the forms, if they have been read. */
async function offeredForm(step: Step, name: string, listed: readonly TextFile[] | false): Promise<TextFile> {
  const files = listed || (await askFor(step.github, allFormsLookup(step), 'list the issue forms'));
  const names = files.map(({ path }) => path.slice(path.lastIndexOf('/') + 1));
  const paths = spellings(formPath(name));
  const file = files[names.findIndex((each) => paths.includes(formPath(each)))];
  if (file) return file;
  throw new Failure('missing_config', `The form ${formPath(name)} does not exist. ${suggest(name, names)}`);
}
