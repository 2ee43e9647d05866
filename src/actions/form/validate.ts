import { runInNewContext } from 'node:vm';
import type { Answer, Answers } from '../../form/answers.js';
import { checkAnswers, type Fault } from '../../form/check.js';
import { type Form, isNamed } from '../../form/form.js';
import { breachOf, idleRules, readRules, type Rule } from '../../form/rules.js';
import { ADVICE } from '../../form/wording.js';
import { Failure } from '../../text/failure.js';
import type { TextFile } from '../../text/file.js';
import { SECOND } from '../../text/time.js';
import type { Step } from '../step.js';
import type { Verdict } from './assess.js';
import { runScript } from './scripts.js';

const DEFAULT_TIMEOUT = 10 * SECOND;

export function rulesIn(step: Step, file: TextFile, forms: readonly Form[]): Rule[] {
  const rules = readRules(file);
  for (const { at, why } of idleRules(rules, forms))
    step.log.warning(`${file.path}: validators[${at}] never applies: ${why}`);
  return rules;
}

/** Applies each rule in order to its field, if that was answered. One that breaks fails the answer. */
export async function applyRules(
  step: Step,
  rules: readonly Rule[],
  form: Form | undefined,
  answers: Answers,
): Promise<Verdict> {
  const faults: Fault[] = form ? checkAnswers(form, answers) : [];
  const broken: Failure[] = [];
  for (const rule of rules) {
    const answer = answers.get(rule.field);
    if (answer === undefined || !(rule.form?.some((name) => form && isNamed(form, name)) ?? true)) continue;
    const label = form?.fields.find(({ key }) => key === rule.field)?.label ?? rule.field;
    try {
      const message = await objectionOf(step, rule, answer);
      if (message !== undefined) faults.push({ key: rule.field, label, message: rule.message ?? message });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      broken.push(error);
      faults.push({
        key: rule.field,
        label,
        message: ADVICE.unchecked(rule.script ?? 'pattern', error.reason === 'validator_timeout'),
      });
    }
  }
  return { faults, broken };
}

async function objectionOf(step: Step, rule: Rule, answer: Answer): Promise<string | undefined> {
  const timeout = Math.min(Math.max(Math.ceil(rule.timeout ?? DEFAULT_TIMEOUT), 1), 2 ** 31 - 1);
  const breach = inTime(rule, answer, timeout);
  if (breach !== undefined || rule.script === undefined) return breach;
  const verdict = await runScript(step, rule.script, answer, timeout);
  return verdict === 'success' ? undefined : verdict.trim() || ADVICE.unexplained();
}

/** A careless pattern can take years over an answer that was made for it. */
function inTime(rule: Rule, answer: Answer, timeout: number): string | undefined {
  if (!rule.pattern) return breachOf(rule, answer);
  try {
    return runInNewContext('check()', { check: () => breachOf(rule, answer) }, { timeout }) as
      string | undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    const message = `The pattern for "${rule.field}" did not finish in time. Remove its nested repeats, or add max_length.`;
    throw new Failure('validator_timeout', message);
  }
}
