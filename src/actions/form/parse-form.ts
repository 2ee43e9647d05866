import { type Answers, answersJson } from '../../form/answers.js';
import { errorsOf, faultList } from '../../form/reply.js';
import { askFor } from '../../github/lookup.js';
import type { Issue } from '../../state/thread.js';
import { withLf } from '../../text/decode.js';
import { Failure } from '../../text/failure.js';
import { code, count, paragraphs } from '../../text/markdown.js';
import { badInput } from '../inputs.js';
import { type Action, type Result, skipped, type Step } from '../step.js';
import { assess, type Assessment, type IssueContent } from './assess.js';
import { loadSetup } from './load.js';

interface Subject {
  readonly number: number;
  readonly title?: string;
  readonly body?: string | null;
  readonly labels?: readonly { readonly name: string }[];
}

export const parseForm: Action = async (step) => {
  const payload: Partial<Record<'issue' | 'pull_request' | 'discussion', Subject>> = step.run.payload;
  const given = step.inputs.text('issue_body') && step.inputs.raw('issue_body');
  const asked = step.inputs.integer('issue_number');
  const number = asked ?? payload.issue?.number;
  const inEvent = payload.issue ?? payload.pull_request ?? payload.discussion;
  let subject = asked === undefined || asked === inEvent?.number ? inEvent : undefined;
  if (!given && !subject) {
    if (asked === undefined)
      return skipped('other_event', 'This event has no issue. Give issue_body or issue_number to parse one.');
    subject = await readIssue(step, asked);
  }

  const setup = await loadSetup(step);
  let body = withLf(given ?? subject?.body ?? '');
  let assessment = await assess(setup, { ...hintsOf(subject), body });
  const result = resultOf(assessment, number);
  if (!setup.reply && !setup.labelling) return result;
  if (number === undefined)
    throw badInput('issue_number', 'is missing. add_comment and add_labels need an issue.');

  // The outputs describe the text that triggered the run. The reply and the labels must describe the latest text.
  const latest = async (issue: Issue): Promise<Assessment> => {
    if (!given && issue.body !== body)
      assessment = await assess(setup, { ...hintsOf(issue), body: (body = issue.body) });
    return assessment;
  };
  try {
    const { updateIssue } = await import('./update.js');
    const labels = await updateIssue(step, setup, number, latest);
    return {
      ...result,
      reason: step.dryRun && result.failure === undefined ? 'dry_run' : result.reason,
      outputs: { ...result.outputs, labels: setup.labelling && JSON.stringify(labels) },
    };
  } catch (error) {
    if (error instanceof Failure) return failed(result, [error]);
    throw error;
  }
};

async function readIssue({ github, run }: Step, number: number): Promise<Issue> {
  const { formThreadLookup: formIssueLookup } = await import('../../github/form/issue.js');
  return askFor(github, formIssueLookup(github, run.repo, number, []), `read #${number}`);
}

const hintsOf = (subject: Subject | undefined): Omit<IssueContent, 'body'> => ({
  title: subject?.title,
  labels: subject?.labels?.map(({ name }) => name),
});

function resultOf({ form, answers, validation }: Assessment, number: number | undefined): Result {
  const read = `Read ${count(answers.size, 'field')} ${form ? `of ${code(form.name)}` : 'by heading, since no form fits'}.`;
  const parsed: Result = {
    status: 'parsed',
    reason: form ? 'form_read' : 'no_form',
    summary: read,
    outputs: { json: answersJson(answers), form: form?.name, issue_number: number },
    undeclared: eachAnswer(answers),
  };
  if (!validation) return parsed;
  const { faults, broken } = validation;
  if (faults.length === 0)
    return { ...parsed, status: 'valid', outputs: { ...parsed.outputs, result: 'success', errors: '' } };
  const invalid: Result = {
    ...parsed,
    status: 'invalid',
    reason: form ? 'invalid_answers' : 'no_form',
    summary: paragraphs(`${read} ${count(faults.length, 'thing')} must change.`, faultList(faults)),
    outputs: { ...parsed.outputs, result: 'failure', errors: JSON.stringify(errorsOf(faults)) },
  };
  return failed(invalid, broken);
}

/** A key can come from a heading that anyone wrote, and `=` or `<<` in an output's name would start another output. */
const eachAnswer = (answers: Answers): Record<string, string> =>
  Object.fromEntries(
    [...answers]
      .filter(([key]) => !/[=<]/.test(key))
      .map(([key, answer = '']) => [
        `parsed_${key}`,
        typeof answer === 'string' ? answer : JSON.stringify(answer),
      ]),
  );

/** The step fails, and keeps the outputs that it has. */
function failed(result: Result, failures: readonly Failure[]): Result {
  const [first] = failures;
  if (!first) return result;
  const failure = [result.failure ?? [], failures.map(({ message }) => message)].flat().join('\n');
  return { ...result, status: 'error', reason: first.reason, failure };
}
