import { planLabels } from '../../form/labels.js';
import { planReply, replyText } from '../../form/reply.js';
import { backoff } from '../../github/client.js';
import { applyEffects } from '../../github/effects.js';
import { isUncertain } from '../../github/errors.js';
import {
  type FormThread,
  formThreadFields,
  formThreadLookup,
  type FormThreadNode,
  formThreadOf,
} from '../../github/form/issue.js';
import { ask, askFor, viewer } from '../../github/lookup.js';
import type { Effect } from '../../state/effects.js';
import type { Trust } from '../../state/trust.js';
import { Failure } from '../../text/failure.js';
import { isDryRun } from '../dry-run.js';
import type { Step } from '../step.js';
import type { Assessment } from './assess.js';
import { labellerOf } from './labeller.js';
import type { FormSetup } from './load.js';

const ROUNDS = 6;

/**
 * Brings the reply and the labels into line with the issue as it is now, and returns those labels. Each write reads
 * the issue back and plans again, so a run that raced with another, or with an edit, mends what it finds.
 */
export async function updateIssue(
  step: Step,
  setup: FormSetup,
  number: number,
  assess: (issue: FormThread) => Promise<Assessment>,
): Promise<string[]> {
  const { github, run } = step;
  const labeller = await labellerOf(step, setup);
  const { names } = labeller;
  const lookup = formThreadLookup(github, run.repo, number, names);
  const loaded = await ask(github, { issue: lookup, viewer }, { to: `read #${number}` });
  const trust = step.trust(loaded.viewer);

  let { issue } = loaded;
  let { reply } = setup;
  for (let round = 1; ; round++) {
    const assessment = await assess(issue);
    const { labels, effects: labelling } = planLabels(issue, labeller.labelsOf(issue, assessment), trust);
    const effects = [...labelling, ...(await replyEffects(reply, issue, assessment, trust))];
    if (isDryRun(step, effects) || effects.length === 0) return labels;
    if (round === ROUNDS)
      throw new Failure(
        'github_unavailable',
        `Docket could not update #${number}: GitHub kept failing, or the issue kept changing. Re-run the job.`,
      );

    const applied = await applyEffects<FormThreadNode>(github, effects, formThreadFields(names)).catch(
      async (error: unknown) => {
        if (!isUncertain(error)) throw error;
        await step.clock.sleep(backoff(round));
        return { failed: [], issue: undefined };
      },
    );
    for (const { error } of applied.failed) {
      if (error.reason === 'issue_locked') {
        step.log.warning(error.message);
        reply = undefined;
      }
      // A racing run may have made the label or deleted the comment first. The next round sees that.
      else if (error.status === 403 || (error.status < 500 && round === ROUNDS - 1)) throw error;
    }
    issue = applied.issue
      ? await formThreadOf(github, run.repo, applied.issue)
      : await askFor(github, lookup, `read #${number}`);
  }
}

async function replyEffects(
  reply: FormSetup['reply'],
  issue: FormThread,
  { form, answers, noRulesApply, validation }: Assessment,
  trust: Trust,
): Promise<Effect[]> {
  if (!reply || !validation) return [];
  const { faults } = validation;
  const template = faults.length === 0 ? reply.success : reply.failure;
  const text = template
    ? (await import('../../form/mustache.js')).renderMustache(template, answers, faults)
    : replyText(faults);
  // An issue that never was a form is not told that it is a bad one.
  return planReply(issue, text, trust, {
    unasked: !noRulesApply && (form !== undefined || answers.size > 0),
  });
}
