import type { Comment, Issue, Label, Reaction } from './thread.js';

/** A pull request or a discussion takes comments and reactions too, with a permission of its own. */
type IssueRef = Pick<Issue, 'number' | 'nodeId'> & { readonly pull?: boolean; readonly discussion?: boolean };
type CommentRef = Pick<Comment, 'id' | 'nodeId'>;

/** A write to an issue, as data. Domains return these, and `IssueWriter` sends them. */
export type Effect = { readonly issue: IssueRef } & (
  | { readonly kind: 'comment'; readonly body: string }
  | { readonly kind: 'edit-comment'; readonly comment: CommentRef; readonly body: string }
  | { readonly kind: 'delete-comment'; readonly comment: CommentRef }
  | { readonly kind: 'react'; readonly comment: CommentRef; readonly reaction: Reaction }
  | { readonly kind: 'edit'; readonly body?: string; readonly title?: string }
  | { readonly kind: 'close'; readonly reason: 'completed' | 'not_planned' }
  | { readonly kind: 'reopen' }
  | { readonly kind: 'label' | 'unlabel'; readonly label: Label }
  | {
      readonly kind: 'create-label';
      readonly repository: Issue['repository'];
      readonly name: string;
      readonly color: string;
    }
);

/** Tells one write from another. */
export const writeKey = (effect: Effect): string =>
  effect.kind === 'comment' ? `#${effect.issue.number} ${effect.body}` : describeEffect(effect);

type Items = readonly { readonly id: number | string }[];

/**
 * Whether the thread that came back with these effects lacks something that an earlier read had. GitHub does not
 * promise that it is complete, so read it again before taking a comment for deleted.
 */
export function isBehind(earlier: Items, readBack: Items, effects: readonly Effect[]): boolean {
  const deleted = effects.flatMap((effect) => (effect.kind === 'delete-comment' ? effect.comment : []));
  const accountedFor = new Set([...readBack, ...deleted].map(({ id }) => id));
  return earlier.some(({ id }) => !accountedFor.has(id));
}

/** For logs and dry runs. */
export function describeEffect(effect: Effect): string {
  const issue = `#${effect.issue.number}`;
  switch (effect.kind) {
    case 'comment':
      return `comment on ${issue}: ${effect.body.split('\n', 1).join('')}`;
    case 'edit-comment':
      return `edit comment ${effect.comment.id} on ${issue}`;
    case 'delete-comment':
      return `delete comment ${effect.comment.id} on ${issue}`;
    case 'react':
      return `react to comment ${effect.comment.id} on ${issue} with ${effect.reaction}`;
    case 'edit':
    case 'close':
    case 'reopen':
      return `${effect.kind} ${issue}`;
    case 'label':
      return `add the label ${effect.label.name} to ${issue}`;
    case 'unlabel':
      return `remove the label ${effect.label.name} from ${issue}`;
    case 'create-label':
      return `create the label ${effect.name}`;
  }
}
