import { type TreeChanges, commitOf } from './git.js';
import * as issues from './issues.js';
import {
  type Account,
  type Actor,
  type Comment,
  type Issue,
  nodeId,
  type Repo,
  type StateReason,
  type Webhook,
} from './model.js';
import { moveRef } from './refs.js';
import { found } from './errors.js';
import type { World } from './world.js';

export type Files = Readonly<Record<string, string | Uint8Array | null>>;

/** A webhook that also gives the comment or the issue that it is about. */
export type CommentCreated = Webhook & { readonly comment: Comment };
export type IssueOpened = Webhook & { readonly number: number };

/** Someone using GitHub's web pages. Most methods return the webhook that they cause, for a step to be run on. */
export class SimulatedPerson implements Actor {
  constructor(
    private readonly world: World,
    readonly repo: Repo,
    readonly account: Account,
  ) {}

  open(fields: issues.NewIssue): IssueOpened {
    const { issue, webhook } = issues.openIssue(this.world, this, this.repo, fields);
    return { ...webhook, number: issue.number };
  }

  edit(number: number, change: (body: string) => string): Webhook {
    return issues.editIssue(this.world, this, this.issue(number), { body: change(this.issue(number).body) });
  }

  rename(number: number, title: string): Webhook {
    return issues.editIssue(this.world, this, this.issue(number), { title });
  }

  assign(number: number, logins: readonly string[]): Webhook {
    return issues.setAssignees(this.world, this, this.issue(number), logins);
  }

  close(number: number, reason: StateReason = 'completed'): Webhook {
    return found(
      issues.closeIssue(this.world, this, this.issue(number), reason),
      `#${number} is closed already`,
    );
  }

  reopen(number: number): Webhook {
    return found(issues.reopenIssue(this.world, this, this.issue(number)), `#${number} is open already`);
  }

  remove(number: number, how: 'deleted' | 'transferred' = 'deleted'): Webhook {
    return issues.removeIssue(this.world, this, this.issue(number), how);
  }

  label(number: number, name: string): Webhook {
    const labels = [...this.issue(number).labels, issues.ensureLabel(this.world, this.repo, name)];
    return found(
      issues.setLabels(this.world, this, this.issue(number), labels)[0],
      `#${number} has that label already`,
    );
  }

  unlabel(number: number, name: string): Webhook {
    const labels = this.issue(number).labels.filter((label) => label !== issues.findLabel(this.repo, name));
    return found(
      issues.setLabels(this.world, this, this.issue(number), labels)[0],
      `#${number} has no such label`,
    );
  }

  comment(number: number, body: string): CommentCreated {
    const { comment, webhook } = issues.addComment(this.world, this, this.issue(number), body);
    return { ...webhook, comment };
  }

  editComment({ comment }: Pick<CommentCreated, 'comment'>, body: string): Webhook {
    return issues.editComment(this.world, this, comment, body);
  }

  deleteComment({ comment }: Pick<CommentCreated, 'comment'>): Webhook {
    found(this.world.node(nodeId(comment)), 'The comment is deleted already');
    return issues.deleteComment(this.world, this, comment);
  }

  /** Erases the text of a revision. The original is 0, and the newest -1. */
  erase(target: Issue | Comment, revision: number): void {
    found(target.edits.at(revision), 'No such revision').erasedAt = this.world.now;
  }

  /** Commits to a branch, which is made from the default one if it is new. Returns the commit's hash. */
  push(files: Files, message = 'Update files', branch = this.repo.defaultBranch): string {
    const { git, defaultBranch } = this.repo;
    const parent = commitOf(
      git.resolve(`refs/heads/${branch}`, defaultBranch) ?? git.resolve('HEAD', defaultBranch),
    );
    const tree = git.tree(parent?.tree, Object.entries(files) as TreeChanges);
    const commit = git.commit({
      tree,
      parents: parent ? [parent] : [],
      message,
      author: this.account,
      at: this.world.now,
    });
    moveRef(this.world, this, this.repo, `refs/heads/${branch}`, commit);
    return commit.sha;
  }

  /** A lightweight tag. */
  tag(name: string, on = 'HEAD'): void {
    const target = found(this.repo.git.resolve(on, this.repo.defaultBranch));
    moveRef(this.world, this, this.repo, `refs/tags/${name}`, target);
  }

  openPull(fields: issues.NewIssue & { head?: string; base?: string; files?: Files }): IssueOpened {
    const { head = `change-${this.repo.lastNumber + 1}`, base = this.repo.defaultBranch } = fields;
    const baseSha = commitOf(this.repo.git.resolve(base, this.repo.defaultBranch))?.sha;
    const headSha = this.push(fields.files ?? {}, fields.title, head);
    return this.open({ ...fields, pull: { head, base, headSha, baseSha, mergedAt: null, mergeSha: null } });
  }

  /** Squashes, and closes the issues that the pull request's body has a closing keyword for. */
  merge(number: number, files: Files = {}): Webhook {
    const issue = this.issue(number);
    const pull = found(issue.pull, `#${number} is not a pull request`);
    const author = new SimulatedPerson(this.world, this.repo, issue.author);
    Object.assign(pull, {
      mergedAt: this.world.now,
      mergeSha: author.push(files, `${issue.title} (#${number})`, pull.base),
    });
    issues.record(this.world, this, issue, { kind: 'MergedEvent' });
    const webhook = this.close(number);
    for (const [, closed] of issue.body.matchAll(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?) #(\d+)/gi)) {
      issues.closeIssue(this.world, this, this.issue(Number(closed)), 'completed', issue);
    }
    return webhook;
  }

  private issue(number: number): Issue {
    return found(this.repo.issues.get(number), `No issue #${number}`);
  }
}
