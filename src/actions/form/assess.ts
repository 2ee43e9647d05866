import type { Answers } from '../../form/answers.js';
import { checkAnswers, type Validation } from '../../form/check.js';
import { findForm, type FormHints } from '../../form/find.js';
import type { Form } from '../../form/form.js';
import { parseBody } from '../../form/parse.js';
import { ADVICE } from '../../form/wording.js';
import { withoutBlock } from '../../state/block.js';
import type { FormSetup } from './load.js';

export interface IssueContent extends FormHints {
  readonly body: string;
}

export interface Assessment {
  readonly form: Form | undefined;
  readonly answers: Answers;
  /** Whether nothing says what its answers should be: no form fits, and no rules for plain headings apply. */
  readonly noRulesApply: boolean;
  /** Unset unless validation was asked for. */
  readonly validation?: Validation;
}

/** The text is at fault only if there is a form that it could have followed. */
function whyNoForm({ forms, hasForms }: FormSetup): string {
  if (forms.length > 0) return ADVICE.noForm();
  return hasForms ? ADVICE.noFormsReadable() : ADVICE.noFormsFound();
}

export async function assess(setup: FormSetup, content: IssueContent): Promise<Assessment> {
  const body = withoutBlock(content.body);
  const form = setup.named ?? findForm(body, setup.forms, content);
  const answers = parseBody(body, form);
  // Deleting the headings must not be a way to pass validation. So a body that fits no form is checked by its plain
  // headings only in a repository that has no forms.
  const noRulesApply = !form && (setup.hasForms || !setup.applyRules);
  const read = { form, answers, noRulesApply };
  if (!setup.validate) return read;
  if (noRulesApply) {
    const fault = { key: 'form', label: 'Form', message: whyNoForm(setup) };
    return { ...read, validation: { faults: [fault], broken: [] } };
  }
  const validation = await setup.applyRules?.(form, answers);
  return {
    ...read,
    validation: validation ?? { faults: form ? checkAnswers(form, answers) : [], broken: [] },
  };
}
