import { type CommandDecision, decide } from '../../command/decide.js';
import { findCommand } from '../../command/parse.js';
import type { Outputs } from '../../contract/index.js';
import { hasReply } from '../../github/command/conversations.js';
import { headLookup } from '../../github/command/pull-head.js';
import { ask, known } from '../../github/lookup.js';
import { Roles } from '../../github/roles.js';
import type { Effect } from '../../state/effects.js';
import { markIn, withMark } from '../../state/marks.js';
import { isBot, ROLES } from '../../state/thread.js';
import { Failure } from '../../text/failure.js';
import { code, plain } from '../../text/markdown.js';
import { isDryRun } from '../dry-run.js';
import { IssueWriter, warnOfRefusal } from '../issue-writer.js';
import { type Action, type Result, skipped, type Step } from '../step.js';
import { commentEvent, type CommentEvent, contextsOf, namesOf } from './event.js';

const STOP = { continue: false };

/** `continue` is set whatever happens, so that a workflow may test for either value. */
export const command: Action = (step) =>
  answer(step).catch((error: unknown) => {
    if (!(error instanceof Failure)) throw error;
    return {
      status: 'error',
      reason: error.reason,
      summary: plain(error.message),
      failure: error.message,
      outputs: STOP,
    };
  });

async function answer(step: Step): Promise<Result> {
  const { inputs, run } = step;
  const [names, contexts] = [namesOf(inputs), contextsOf(inputs)];
  const minimumRole = inputs.choice('permission', ['none', ...ROLES]) ?? 'write';
  const event = commentEvent(run);
  if (!event)
    return skipped('other_event', 'Commands come from issue_comment and discussion_comment events.', STOP);

  const { comment, author, conversation } = event;
  const { context, number } = conversation;
  if (!contexts.includes(context))
    return skipped('other_context', `Commands are not taken in the context ${code(context)}.`, STOP);
  const about: Outputs = {
    ...STOP,
    context,
    number,
    issue_number: context === 'discussion' ? undefined : number,
    comment_id: comment.id,
    actor: author.login,
  };
  if (run.payload.action !== 'created')
    return skipped('comment_changed', 'Only a new comment gives a command.', about);
  if (isBot(author)) return skipped('bot_comment', 'A bot gives no command.', about);
  // With a person's token, Docket's own replies come from that person, and they may repeat a stranger's text.
  const given = markIn(comment.body) ? undefined : findCommand(comment.body, names);
  if (!given) return skipped('not_a_command', 'The comment is not this command.', about);

  const { roles, head } = await ask(
    step.github,
    {
      roles: new Roles(step.github, run.repo).lookup([author], minimumRole === 'none' ? [] : [minimumRole]),
      head: context === 'pull_request' ? headLookup(run.repo, number) : known(undefined),
    },
    { to: 'check the command' },
  );
  const decision = decide(given, { at: comment.created_at, role: roles.get(author.id), minimumRole, head });
  await acknowledge(step, event, given.name, decision);

  const { reason } = decision;
  const outputs = { ...about, command: given.name };
  if (decision.kind === 'refused') return { status: 'refused', reason, summary: decision.reply, outputs };
  if (reason === 'head_unverified') {
    step.log.warning(
      'The output sha is empty: nothing shows when the head was pushed. That takes a workflow that runs on pull requests, and "checks: read" in this job\'s permissions:. Or name the commit in the command.',
    );
  }
  const [params, args] = [JSON.stringify(Object.fromEntries(decision.params)), JSON.stringify(decision.args)];
  return {
    status: 'accepted',
    reason,
    summary: `${plain(author.login)} gave ${code(`/${given.name}`)}.`,
    outputs: { ...outputs, continue: true, params, args, sha: decision.sha },
  };
}

/** Reacts to the command, and replies to a refusal. A failure here is only a warning, and changes no decision. */
async function acknowledge(
  step: Step,
  { comment, author, conversation }: CommentEvent,
  name: string,
  decision: CommandDecision,
): Promise<void> {
  const reaction = decision.kind === 'accepted' ? 'EYES' : 'CONFUSED';
  const key = `${comment.id}/${encodeURIComponent(name)}`;
  const reply =
    decision.kind === 'refused' && withMark(`@${author.login}, ${decision.reply}`, 'command', key);
  if (isDryRun(step, [`react with ${reaction}${reply ? ` and reply: ${decision.reply}` : ''}`])) return;
  const { number, nodeId, context } = conversation;
  const issue = { number, nodeId, pull: context === 'pull_request', discussion: context === 'discussion' };
  const effects: Effect[] = [
    { kind: 'react', issue, comment: { id: comment.id, nodeId: comment.node_id }, reaction },
  ];
  if (reply) effects.push({ kind: 'comment', issue, body: reply });
  const unposted = async (wanted: readonly Effect[]): Promise<readonly Effect[]> => {
    const post = wanted.find((effect) => effect.kind === 'comment');
    const posted = post && (await hasReply(step.github, conversation, post.body).catch(warnOfRefusal(step)));
    return posted === false ? wanted : wanted.filter((effect) => effect !== post);
  };
  await new IssueWriter(step, () => true).write(await unposted(effects), undefined, ({ left }) =>
    unposted(left),
  );
}
