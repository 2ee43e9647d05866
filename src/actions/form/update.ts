import { planLabels } from '../../form/labels.js';
import { planReply, replyText } from '../../form/reply.js';
import {
  type FormThread,
  formThreadFields,
  formThreadLookup,
  type FormThreadNode,
  formThreadOf,
} from '../../github/form/issue.js';
import { addLabels } from '../../github/issues.js';
import { ask, askFor, viewer } from '../../github/lookup.js';
import { type Effect, isBehind } from '../../state/effects.js';
import { labelOf } from '../../state/thread.js';
import type { Trust } from '../../state/trust.js';
import { IssueWriter } from '../issue-writer.js';
import type { Step } from '../step.js';
import type { Assessment } from './assess.js';
import { labellerOf } from './labeller.js';
import type { FormSetup } from './load.js';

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
  let labels: string[] = [];
  const plan = async (): Promise<Effect[]> => {
    const assessment = await assess(issue);
    const labelling = planLabels(issue, labeller.labelsOf(issue, assessment), trust);
    ({ labels } = labelling);
    return [...labelling.effects, ...(await replyEffects(setup.reply, issue, assessment, trust))];
  };
  const writer = new IssueWriter(step, ({ error }) => error.reason === 'issue_locked');
  let effects = await plan();
  await writer.write<FormThreadNode>(effects, formThreadFields(names), async (sent) => {
    const read = sent.issue && (await formThreadOf(github, run.repo, sent.issue));
    issue =
      read && !isBehind(issue.log, read.log, effects)
        ? read
        : await askFor(github, lookup, `read #${number}`);
    return (effects = await plan());
  });
  const uncreated = labels.filter(
    (name) => !labelOf(issue, name) && !labelOf({ labels: issue.existing }, name),
  );
  if (uncreated.length > 0 && !step.dryRun) await addLabels(github, run.repo, number, uncreated);
  return labels;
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
