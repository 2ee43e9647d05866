import { type Api, type Caller, nodeOf, allowOnlyArgs } from '../http/api.js';
import { requirePermission } from '../world/access.js';
import * as issues from '../world/issues.js';
import type { Comment, Issue, Label, Repo, StateReason } from '../world/model.js';
import { writableDiscussionComment } from './discussions.js';
import { scopeOf } from './issue-queries.js';
import { noteWrite } from './read-back.js';

interface Input<Fields> {
  readonly input: Fields;
}

function writable<Target extends Issue | Comment>(
  caller: Caller,
  id: string,
  ...kinds: Target['kind'][]
): Target {
  const target: Issue | Comment = nodeOf<Target>(caller, id, ...kinds);
  const issue = target.kind === 'IssueComment' ? target.issue : target;
  requirePermission(caller.token, issue.repo, `${scopeOf(issue)}: write`);
  noteWrite(caller);
  return target as Target;
}

type Labelling = Input<{ labelableId: string; labelIds: string[] }>;

function relabel(
  { input }: Labelling,
  caller: Caller,
  change: (present: Label[], named: Label[]) => Label[],
): object {
  allowOnlyArgs(input, 'labelableId', 'labelIds');
  const issue = writable<Issue>(caller, input.labelableId, 'Issue', 'PullRequest');
  const named = input.labelIds.map((id) => nodeOf<Label>(caller, id, 'Label'));
  issues.setLabels(caller.world, caller.token, issue, change(issue.labels, named));
  return { labelable: issue };
}

export const issueMutations: Api = {
  graphql: {
    Mutation: {
      addComment(_, { input }: Input<{ subjectId: string; body: string }>, caller) {
        const subject = writable<Issue>(caller, input.subjectId, 'Issue', 'PullRequest');
        const { comment } = issues.addComment(caller.world, caller.token, subject, input.body);
        noteWrite(caller, comment);
        return { subject, commentEdge: { node: comment } };
      },
      updateIssueComment(_, { input }: Input<{ id: string; body: string }>, caller) {
        const issueComment = writable<Comment>(caller, input.id, 'IssueComment');
        issues.editComment(caller.world, caller.token, issueComment, input.body);
        return { issueComment };
      },
      deleteIssueComment(_, { input }: Input<{ id: string }>, caller) {
        issues.deleteComment(caller.world, caller.token, writable<Comment>(caller, input.id, 'IssueComment'));
        return {};
      },
      addReaction(_, { input }: Input<{ subjectId: string; content: string }>, caller) {
        const subject =
          writableDiscussionComment(caller, input.subjectId) ??
          writable(caller, input.subjectId, 'Issue', 'PullRequest', 'IssueComment');
        issues.react(caller.token, subject, input.content);
        return { subject };
      },
      updateIssue(_, { input }: Input<{ id: string; title?: string; body?: string }>, caller) {
        allowOnlyArgs(input, 'id', 'title', 'body');
        const issue = writable<Issue>(caller, input.id, 'Issue');
        issues.editIssue(caller.world, caller.token, issue, input);
        return { issue };
      },
      closeIssue(_, { input }: Input<{ issueId: string; stateReason?: string }>, caller) {
        const issue = writable<Issue>(caller, input.issueId, 'Issue');
        issues.closeIssue(
          caller.world,
          caller.token,
          issue,
          (input.stateReason?.toLowerCase() ?? 'completed') as StateReason,
        );
        return { issue };
      },
      reopenIssue(_, { input }: Input<{ issueId: string }>, caller) {
        const issue = writable<Issue>(caller, input.issueId, 'Issue');
        issues.reopenIssue(caller.world, caller.token, issue);
        return { issue };
      },
      addLabelsToLabelable: (_, args: Labelling, caller) =>
        relabel(args, caller, (present, named) => [...present, ...named]),
      removeLabelsFromLabelable: (_, args: Labelling, caller) =>
        relabel(args, caller, (present, named) => present.filter((label) => !named.includes(label))),
      createLabel(_, { input }: Input<{ repositoryId: string; name: string; color: string }>, caller) {
        const repo = nodeOf<Repo>(caller, input.repositoryId, 'Repository');
        requirePermission(caller.token, repo, 'issues: write', 'pull-requests: write');
        return { label: issues.createLabel(caller.world, repo, input.name, input.color) };
      },
    },
  },
};
