import { CONTEXTS, type Conversation, type ConversationKind } from '../../github/command/conversations.js';
import type { Person } from '../../state/thread.js';
import { suggest } from '../../text/nearest.js';
import { badInput, type Inputs } from '../inputs.js';
import type { Payload, Run } from '../run.js';

export interface CommentEvent {
  readonly comment: NonNullable<Payload['comment']>;
  readonly author: Person;
  readonly conversation: Conversation;
}

/** Nothing, if the run was not started by a comment of an account that still exists. */
export function commentEvent({ event, payload, repo }: Run): CommentEvent | undefined {
  const { comment, issue, discussion } = payload as Payload & { discussion?: Payload['issue'] };
  const subject = event === 'issue_comment' ? issue : event === 'discussion_comment' && discussion;
  if (!subject || !comment?.user) return undefined;
  const context = subject === discussion ? 'discussion' : subject.pull_request ? 'pull_request' : 'issue';
  const conversation: Conversation = { repo, context, number: subject.number, nodeId: subject.node_id };
  return { comment, author: comment.user, conversation };
}

export function namesOf(inputs: Inputs): string[] {
  const names = inputs.list('command').flatMap((name) => name.replace(/^[./]/, '') || []);
  if (names.length === 0)
    throw badInput('command', 'is missing. Add it under "with:", such as "command: deploy".');
  return names;
}

export function contextsOf(inputs: Inputs): readonly ConversationKind[] {
  const contexts = inputs.list('allowed_contexts').map((given) => {
    const context = CONTEXTS.find((name) => name === given.toLowerCase().replace(/[ -]/, '_'));
    if (!context) throw badInput('allowed_contexts', `cannot hold "${given}". ${suggest(given, CONTEXTS)}`);
    return context;
  });
  return contexts.length > 0 ? contexts : CONTEXTS;
}
