import { usesAction } from '../workflows/workflow.js';
import { type Finding, warning } from './finding.js';
import type { DocketStep } from './step.js';

/** The run that commits a record is still on the commit before it, which Pages may have had already. */
export function checkPages(step: DocketStep): Finding[] {
  if (step.action !== 'sync-record') return [];
  return step.workflow.jobs
    .flatMap(({ steps }) => steps.filter((each) => usesAction(each, 'actions/deploy-pages')))
    .map(({ line }) =>
      warning(
        'trigger',
        step.line(line),
        "Pages serves only the first deployment from a run's commit, so the site can lack what sync-record has just written.",
        'Deploy from another workflow, on "workflow_run", as "docket init records" does.',
      ),
    );
}
