import { code } from '../../text/markdown.js';
import { hasFailed, lastReport } from '../state.js';
import { guard } from './guard.js';

export const failedStage = guard({
  key: 'failed_stage',
  settingsIn: ({ reports }, stage) =>
    reports.some((report) => report.stage < stage && hasFailed(report)) || undefined,
  reasons: { stage_failed: "Held: an earlier stage's deploy has not succeeded." },
  describe: () => "Held while an earlier stage's deploy has not succeeded.",
  hold(_, { state }, stage) {
    const failed = state.terms.stages
      .slice(0, stage)
      .find((_, earlier) => hasFailed(lastReport(state, earlier)));
    return failed && { reason: 'stage_failed', why: `the deploy of ${code(failed.name)} has not succeeded` };
  },
});
