import { fullName } from '../../github/graphql.js';
import { ask, known, viewer } from '../../github/lookup.js';
import { labelledLedgersLookup, ledgerLookup } from '../../github/market/issues.js';
import { claimsToBeLedger } from '../../market/ledger/body.js';
import { reportOf } from '../../market/report.js';
import { DEFAULT_RULES, type MarketRules } from '../../market/rules.js';
import { looksLikeMarket } from '../../market/snapshot.js';
import { originIn } from '../../market/text/market-page.js';
import { LEDGER_LABEL } from '../../market/text/names.js';
import { withLf } from '../../text/decode.js';
import { Failure } from '../../text/failure.js';
import { type ConfigFile, configLookup, noSuchConfig } from '../config.js';
import type { Payload } from '../run.js';
import { type Action, skipped, type Step } from '../step.js';
import { catchUp } from './catch-up.js';
import { findLedger } from './find-ledger.js';
import { MarketReader, restCommandComment } from './reader.js';
import { MarketWriter } from './writer.js';

const CONFIG = 'markets.yml';

type EventIssue = Payload['issue'] & { readonly labels?: readonly { readonly name: string }[] };

/** Any event makes a run catch up on all markets, except a comment that gives no market command. */
export const trade: Action = async (step) => {
  const { event, payload, repo, serverUrl } = step.run;
  const issue: EventIssue | undefined = payload.issue;
  const body = withLf(issue?.body ?? '');
  const labels = issue?.labels?.map(({ name }) => name) ?? [];
  const hint = claimsToBeLedger(body) ? issue?.number : originIn(body)?.ledger;

  const commented = event === 'issue_comment';
  if (commented && payload.action !== 'created')
    return skipped('other_event', 'Only a new comment gives a command.');
  const trigger =
    commented && issue && payload.comment ? restCommandComment(payload.comment, issue.number) : undefined;
  const ours = hint !== undefined || looksLikeMarket({ body, labels }) || labels.includes(LEDGER_LABEL);
  if (commented && (!trigger || (trigger.command.kind === 'help' && !ours)))
    return skipped('no_command', 'The comment gives no market command.');

  const first = await ask(
    step.github,
    {
      viewer,
      config: configLookup(step, CONFIG),
      labelled: labelledLedgersLookup(repo),
      candidate: hint ? ledgerLookup(repo, hint) : known(undefined),
    },
    { to: 'find the ledger' },
  );
  const rules = await rulesIn(step, first.config);
  const context = { ...step, rules, trusted: step.trust(first.viewer), repoId: first.labelled.repo };
  const ledgerIssue = await findLedger(context, [...first.labelled.issues, first.candidate ?? []].flat());
  const reader = await MarketReader.begin(context, ledgerIssue, trigger);
  const writer = new MarketWriter(context, reader);
  const caughtUp = await catchUp(context, reader, writer);

  for (const number of reader.unreadable) {
    const message = `Docket cannot read the commands on #${number}. Add "pull-requests: write" to the job's permissions:.`;
    if (number === trigger?.comment.on) throw new Failure('missing_permission', message);
    step.log.warning(message);
  }
  const issuesUrl = `${serverUrl}/${fullName(repo)}/issues/`;
  const report = reportOf({
    ...caughtUp,
    snapshot: reader.snapshot,
    unwritable: new Set(writer.unwritable.keys()),
    trigger: trigger?.comment,
    issuesUrl,
  });
  if (step.dryRun) return { ...report, reason: 'dry_run' };
  return { ...report, failure: trigger && writer.unwritable.get(trigger.comment.on)?.message };
};

async function rulesIn(step: Step, file: ConfigFile | undefined): Promise<MarketRules> {
  if (file) return (await import('../../market/config.js')).readMarketRules(file);
  if (step.inputs.text('config_path') === undefined) return DEFAULT_RULES;
  throw noSuchConfig(step, CONFIG);
}
