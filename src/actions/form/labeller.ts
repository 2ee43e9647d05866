import { findForm } from '../../form/find.js';
import type { Field, Form } from '../../form/form.js';
import { canBeLabel, type LabelMapping, labelsFor, ownOptions } from '../../form/labels.js';
import { parseBody } from '../../form/parse.js';
import { withoutBlock } from '../../state/block.js';
import type { Issue } from '../../state/thread.js';
import { suggest } from '../../text/nearest.js';
import { badInput } from '../inputs.js';
import type { Step } from '../step.js';
import type { Assessment } from './assess.js';
import type { FormSetup } from './load.js';

export interface Labeller {
  /** Every label that any form maps, since an edit can turn a body into another form's. */
  readonly names: readonly string[];
  /** The labels that an issue's answers call for, and those that its former answers did. */
  labelsOf(issue: Issue, latest: Assessment): { wanted: string[]; earlier: string[] };
}

type Mapper = (form: Form | undefined) => LabelMapping[];

export async function labellerOf(step: Step, setup: FormSetup): Promise<Labeller> {
  const { named, forms } = setup;
  const mapper = await mapperOf(step, setup);
  const byForm = new Map((named ? [named] : [...forms, undefined]).map((form) => [form, mapper(form)]));
  const mappingsOf: Mapper = (form) => byForm.get(form) ?? [];
  const namesOf = (form: Form | undefined): string[] => mappingsOf(form).map(({ label }) => label);
  return {
    names: [...new Set([...byForm.keys()].flatMap(namesOf))],
    labelsOf({ title, labels, revisions }, { form, answers }) {
      const hints = { title, labels: labels.map(({ name }) => name) };
      const earlier = revisions.flatMap(({ text }) => {
        // An erased revision could have called for any of them.
        if (text === null) return namesOf(form);
        const body = withoutBlock(text);
        const then = named ?? findForm(body, forms, hints);
        return labelsFor(mappingsOf(then), parseBody(body, then));
      });
      return { wanted: labelsFor(mappingsOf(form), answers), earlier };
    },
  };
}

async function mapperOf(step: Step, { labelling, named, forms }: FormSetup): Promise<Mapper> {
  const { policy, fields = [] } = labelling ?? {};
  if (!policy) return optionsAsLabels(step, fields, named ? [named] : forms, named);
  const { readPolicy } = await import('../../form/policy.js');
  return (form) => readPolicy(policy, form);
}

const dropdownsOf = (form: Form | undefined): Field[] =>
  form?.fields.filter(({ type }) => type === 'dropdown') ?? [];

/** For `label_fields`. One list may serve several forms, each with some of the fields. */
function optionsAsLabels(
  step: Step,
  fields: readonly string[],
  forms: readonly Form[],
  named?: Form,
): Mapper {
  const keys = [...new Set(forms.flatMap(dropdownsOf).map(({ key }) => key))];
  for (const name of fields.filter((field) => !keys.includes(field))) {
    const fault = `names "${name}", which is no dropdown of ${named?.name ?? 'any form'}. ${suggest(name, keys)}`;
    if (named) throw badInput('label_fields', fault);
    step.log.warning(`label_fields ${fault}`);
  }
  const optionsOf: Mapper = (form) =>
    fields.flatMap((name) => dropdownsOf(form).filter(({ key }) => key === name)).flatMap(ownOptions);
  const options = new Set(forms.flatMap(optionsOf).map(({ label }) => label));
  for (const option of [...options].filter((label) => !canBeLabel(label)))
    step.log.warning(`The option "${option}" cannot be a label: GitHub allows 50 characters and no comma.`);
  return (form) => optionsOf(form).filter(({ label }) => canBeLabel(label));
}
