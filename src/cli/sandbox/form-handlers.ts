import { readApprover } from '../../approval/config/fields.js';
import { type Check, reportCheck } from '../../sandbox/api/checks.js';
import { commitOf, entryAt } from '../../sandbox/world/git.js';
import { type Comment, commentsOn, type Issue } from '../../sandbox/world/model.js';
import { found, ApiError, valid } from '../../sandbox/world/errors.js';
import { same } from '../../sandbox/world/world.js';
import { atLeast, type Role, ROLES } from '../../state/thread.js';
import { messageOf } from '../../text/failure.js';
import { parseList } from '../../text/scalars.js';
import { DAY, DURATION_HINT, MINUTE, parseDuration } from '../../text/time.js';
import { isOver, type WorkflowRun, type StringMap } from '../runner/run-state.js';
import { bodyOf, formsOf } from './forms.js';
import { issuePath } from './page/parts.js';
import { runPath } from './page/runs.js';
import type { SandboxSession } from './session.js';

const LONGEST_WAIT = 31 * DAY;
const REF_NAME = /^\w[\w.+-]*(\/\w[\w.+-]*)*$/;

/** One method for each form of the web page. A method may return the path to redirect to. */
export class FormHandlers {
  constructor(
    private readonly session: SandboxSession,
    private readonly values: URLSearchParams,
  ) {}

  become(): void {
    const login = this.text('login');
    valid(this.session.users.logins.has(login), `There is no ${login} here. Add them under People.`);
    this.session.login = login;
  }

  person(): void {
    const [login, team] = [this.text('login').replace(/^@/, ''), this.text('team')];
    valid(/^[a-z\d][\w-]{0,38}$/i.test(login), `"${login}" is not a login. Use letters, digits and hyphens.`);
    const slug = team && readApprover(`team:${team.replace(/^team:/, '')}`);
    valid(typeof slug === 'string', `"${team}" is not a team. Write slug or org/slug.`);
    this.session.users.add(
      login,
      ROLES.find((role) => role === this.text('role')),
      slug.replace('team:', ''),
    );
  }

  pretend(): void {
    this.session.runner.stepStubs.set(this.text('key'), {
      fails: this.values.has('fails'),
      outputs: this.all('output.'),
    });
  }

  async wait(): Promise<void> {
    const ms = parseDuration(this.text('by'));
    valid(ms !== undefined, `The clock moves by ${DURATION_HINT}, not "${this.text('by')}".`);
    valid(ms <= LONGEST_WAIT, 'The clock moves by at most 31d at a time.');
    await this.session.runner.advance(ms);
  }

  /** Goes to the issue if the run opened one. */
  async dispatch(): Promise<string | undefined> {
    const { runner, github, login } = this.session;
    const before = github.repo.lastNumber;
    await this.actAsUser('write', 'start a workflow', () =>
      runner.dispatch(login, this.text('file'), this.all('input.'), this.text('ref') || undefined),
    );
    const opened = github.repo.issues.get(before + 1);
    return opened && issuePath(opened);
  }

  send(): Promise<void> {
    const { github, me } = this.session;
    const payload = { action: this.text('type'), client_payload: objectIn(this.text('payload') || '{}') };
    return this.actAsUser('write', 'send an event', () =>
      github.world.emit(me, github.repo, 'repository_dispatch', payload),
    );
  }

  async rerun(): Promise<string> {
    const { runner, login } = this.session;
    const run = this.run();
    const attempts = (): WorkflowRun[] => runner.runs.filter(({ id }) => id === run.id);
    valid(
      attempts().every(({ state }) => isOver(state)),
      'That run has not ended.',
    );
    await this.actAsUser('write', 're-run a workflow', () => runner.rerun(run, login));
    return runPath(attempts().at(-1) ?? run);
  }

  cancel(): Promise<void> {
    return this.actAsUser('write', 'cancel a run', () =>
      this.run().stop.abort(`${this.session.login} cancelled it.`),
    );
  }

  async open(): Promise<string> {
    const { me, github } = this.session;
    const form = formsOf(this.session).forms.find(({ name }) => name === this.text('form'));
    const labels = form?.labels ?? parseList(this.text('labels'));
    const fields = {
      title: this.text('title'),
      body: form ? bodyOf(form, this.values) : this.text('body'),
      labels,
    };
    const number = github.repo.lastNumber + 1;
    const files = { [`changes/${number}.txt`]: `${fields.title}\n` };
    const role = !form && labels.length > 0 ? 'triage' : undefined;
    await this.actAsUser(role, 'add labels', () =>
      this.values.has('pull') ? me.openPull({ ...fields, files }) : me.open(fields),
    );
    return issuePath(github.issue(number));
  }

  comment(): Promise<string> {
    return this.onIssue(undefined, 'comment', ({ number }) =>
      this.session.me.comment(number, this.text('body')),
    );
  }

  close(reason: 'completed' | 'not_planned' = 'completed'): Promise<string> {
    return this.changeState('close', (number) => this.session.me.close(number, reason));
  }

  dismiss(): Promise<string> {
    return this.close('not_planned');
  }

  reopen(): Promise<string> {
    return this.changeState('reopen', (number) => this.session.me.reopen(number));
  }

  merge(): Promise<string> {
    return this.onIssue('write', 'merge', ({ number, title, closedAt }) => {
      valid(closedAt === null, `#${number} is closed.`);
      return this.session.me.merge(number, { [`changes/${number}.txt`]: `${title}\n` });
    });
  }

  label(): Promise<string> {
    const [{ me }, name] = [this.session, this.text('name')];
    return this.onIssue('triage', 'change labels', ({ number, labels }) =>
      labels.some((label) => same(label.name, name)) ? me.unlabel(number, name) : me.label(number, name),
    );
  }

  edit(): Promise<string> {
    const [{ me }, comment, body] = [this.session, this.givenComment(), this.text('body')];
    return this.onIssue(this.unlessOwn('write', comment), "edit another's text", ({ number }) =>
      comment ? me.editComment({ comment }, body) : me.edit(number, () => body),
    );
  }

  delete(): Promise<string> {
    const comment = found(this.givenComment(), 'Only a comment can be deleted.');
    return this.onIssue(this.unlessOwn('write', comment), "delete another's comment", () =>
      this.session.me.deleteComment({ comment }),
    );
  }

  push(): Promise<void> {
    const { me, github } = this.session;
    const [path, branch, message] = [this.text('path'), this.name('ref'), this.text('message')];
    valid(!/(^|\/)\.{0,2}(\/|$)|[\\:]/.test(path), `"${path}" is not the path of a file in the repository.`);
    const { git, defaultBranch } = github.repo;
    const tree = commitOf(git.resolve(branch, defaultBranch) ?? git.resolve('HEAD', defaultBranch))?.tree;
    const old = tree && entryAt(tree, path);
    valid(old?.kind !== 'Tree', `${path} is a folder.`);
    // The added line is a YAML comment, so that a config file stays valid.
    const content = Buffer.concat([old?.bytes ?? Buffer.of(), Buffer.from(`# ${message}\n`)]);
    return this.actAsUser('write', 'push', () => me.push({ [path]: content }, message, branch));
  }

  tag(): Promise<void> {
    const name = this.name('name');
    valid(!this.session.github.repo.git.refs.has(`refs/tags/${name}`), `The tag ${name} exists.`);
    return this.actAsUser('write', 'push a tag', () => this.session.me.tag(name, this.sha()));
  }

  check(): Promise<void> {
    const results: readonly Check['result'][] = ['SUCCESS', 'FAILURE'];
    const result = results.find((each) => same(each, this.text('result'))) ?? 'PENDING';
    const check = { kind: 'CheckRun', sha: this.sha(), name: this.text('name'), result } as const;
    return this.actAsUser(undefined, 'report a check', () => reportCheck(this.session.github.world, check));
  }

  /**
   * Checks the user's role, acts, and moves the clock a minute, so that the triggered runs end and waiting
   * steps poll.
   */
  private async actAsUser(role: Role | undefined, what: string, act: () => unknown): Promise<void> {
    const { github, me, runner, login } = this.session;
    const allowed = !role || atLeast(github.repo.roles.get(me.account), role);
    valid(allowed, `GitHub would not let ${login} ${what}: that takes the ${role ?? ''} role.`);
    await act();
    await runner.advance(MINUTE);
  }

  private async onIssue(
    role: Role | undefined,
    what: string,
    act: (issue: Issue) => unknown,
  ): Promise<string> {
    await this.actAsUser(role, what, () => act(this.issue()));
    return `${issuePath(this.issue())}#reply`;
  }

  /** Closes or reopens. As with GitHub's "Close with comment", a typed comment is posted first. */
  private changeState(what: string, act: (number: number) => unknown): Promise<string> {
    return this.onIssue(this.unlessOwn('triage'), `${what} another's issue`, ({ number }) => {
      if (this.text('body')) this.session.me.comment(number, this.text('body'));
      act(number);
    });
  }

  private unlessOwn(role: Role, written: Issue | Comment = this.issue()): Role | undefined {
    return written.author === this.session.me.account ? undefined : role;
  }

  private issue(): Issue {
    return this.session.github.issue(this.text('number'));
  }

  private givenComment(): Comment | undefined {
    const id = this.text('comment');
    return id
      ? found(
          commentsOn(this.issue()).find((comment) => String(comment.id) === id),
          'That comment is gone.',
        )
      : undefined;
  }

  private run(): WorkflowRun {
    return this.session.run(this.text('id'), this.text('attempt'));
  }

  private sha(): string {
    const { git, defaultBranch } = this.session.github.repo;
    return found(
      commitOf(git.resolve(this.text('ref'), defaultBranch)),
      `There is no branch, tag or commit "${this.text('ref')}".`,
    ).sha;
  }

  private name(key: string): string {
    valid(REF_NAME.test(this.text(key)), `"${this.text(key)}" cannot name a branch or a tag.`);
    return this.text(key);
  }

  private text(name: string): string {
    return this.values.get(name)?.trim() ?? '';
  }

  private all(prefix: string): StringMap {
    const given = [...this.values].filter(([name]) => name.startsWith(prefix));
    return Object.fromEntries(given.map(([name, value]) => [name.slice(prefix.length), value]));
  }
}

function objectIn(json: string): unknown {
  valid(json.startsWith('{'), 'The payload must be a JSON object.');
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new ApiError(422, `The payload is not JSON: ${messageOf(error)}`);
  }
}
