import { RequestSession } from '../../actions/approval/session.js';
import { readApprovals } from '../../approval/config/schema.js';
import { guardNeeds } from '../../approval/guards/index.js';
import { isDone, isOver } from '../../approval/state.js';
import { stageAt } from '../../approval/terms.js';
import { holdText, slashed } from '../../approval/text/words.js';
import type { FinishedStep, Sandbox } from '../../sandbox/sandbox.js';
import { commitOf } from '../../sandbox/world/git.js';
import { commentsOn } from '../../sandbox/world/model.js';
import { series } from '../../text/markdown.js';
import { formatDuration, MINUTE } from '../../text/time.js';
import type { Project } from '../project.js';
import { stepFor } from '../run/host.js';
import { processTerminal } from '../terminal.js';
import { type ApprovalsSetup, setUpApprovals } from './approvals-setup.js';
import type { DemoPrinter } from './printer.js';

/**
 * Runs one workflow of a policy file from request to end, with the built action. `name` defaults to the first
 * workflow.
 */
export async function runApprovalsDemo(
  printer: DemoPrinter,
  project: Project,
  path: string,
  name?: string,
): Promise<void> {
  const file = project.read(path);
  const config = readApprovals(file);
  const setup = await setUpApprovals(project, file, config, name);
  try {
    for (const note of setup.notes) printer.print(note);
    await new ApprovalsDemo(printer, setup).run();
  } finally {
    await setup.github.stop();
  }
  const others = Object.keys(config.workflows).slice(1);
  if (name === undefined && others.length > 0)
    printer.print(`\nFor another workflow, add its name: ${series(others, 50, 'or')}.`);
}

/** Enough sweeps to wait out a timer and then a window, with some to spare. */
const MAX_SWEEPS = 5;

class ApprovalsDemo {
  private readonly github: Sandbox;
  private issueNumber = 0;
  private readonly printedComments = new Set<number>();

  constructor(
    private readonly printer: DemoPrinter,
    private readonly setup: ApprovalsSetup,
  ) {
    this.github = setup.github;
  }

  async run(): Promise<void> {
    const { printer, github, setup } = this;
    const { requester, workflow, requestInputs, branch } = setup;
    printer.heading(`${requester} asks for approval by the workflow "${workflow}"`);
    const ran = await github.run(
      { ...setup.inputs, action: 'request', workflow, ...requestInputs },
      { actor: requester, branch },
    );
    printer.step(ran, 'stage_name', 'tag');
    this.issueNumber = Number(ran.outputs.issue_number);
    this.printIssue();
    this.printNewComments();

    const { request, progress } = await this.readRequest();
    if (progress.tally && progress.holds.length === 0) {
      printer.heading('A vote that does not count');
      await this.comment(setup.outsider, slashed(request.state.terms.voting.approve));
    }
    for (const stage of setup.voters.keys()) if (!(await this.approveStage(stage))) break;
    this.printResult();
  }

  /** Casts the stage's votes and waits out its holds. Returns whether the stage was approved. */
  private async approveStage(stage: number): Promise<boolean> {
    let session = await this.readRequest();
    const isOpen = (): boolean =>
      !isDone(session.request.state.decisions[stage]) && !isOver(session.request.state);
    const { name, groups } = stageAt(session.request.state.terms, stage);
    if (isOpen() && groups.length > 0)
      this.printer.heading(name ? `The votes for ${name}` : 'The votes that do');
    for (const voter of this.setup.voters[stage] ?? []) {
      if (!isOpen() || session.progress.holds.length > 0) break;
      await this.vote(voter, session, stage);
      session = await this.readRequest();
    }
    for (let sweeps = 0; sweeps < MAX_SWEEPS && isOpen() && session.progress.holds.length > 0; sweeps++) {
      await this.sweep(session);
      session = await this.readRequest();
    }
    const approved = session.request.state.decisions[stage]?.outcome === 'approved';
    if (
      approved &&
      guardNeeds(stageAt(session.request.state.terms, stage)).some(({ otherRequests }) => otherRequests)
    ) {
      this.printer.note('The deploy succeeds, and its report frees the environment for the next.');
      await this.runStep({
        action: 'report',
        issue_number: this.issueNumber,
        stage: name,
        outcome: 'success',
      });
    }
    return approved;
  }

  private async vote(login: string, { request: { state } }: RequestSession, stage: number): Promise<void> {
    const { voting, pipeline } = state.terms;
    const { name, confirm } = stageAt(state.terms, stage);
    const subIssue = state.subIssues[stage];
    const closes = subIssue !== undefined && !confirm && !pipeline?.subIssues.needComment;
    if (!closes)
      return this.comment(
        login,
        [slashed(voting.approve), name, confirm].filter(Boolean).join(' '),
        subIssue,
      );
    this.github.advance(this.setup.voteInterval);
    this.printer.note(`${login} closes #${subIssue}, "${this.github.issue(subIssue).title}", as completed.`);
    await this.runStep({ action: 'close-issue' }, { event: this.github.as(login).close(subIssue) });
  }

  private async comment(login: string, text: string, on = this.issueNumber): Promise<void> {
    this.github.advance(this.setup.voteInterval);
    this.printer.quote(on === this.issueNumber ? login : `${login} on #${on}`, text);
    const event = this.github.as(login).comment(on, text);
    this.printedComments.add(event.comment.id);
    await this.runStep({ action: 'process-comment' }, { event });
  }

  /**
   * Skips ahead to the end of the holds, and by at least 11 minutes, because `sweep` ignores votes of the last
   * ten.
   */
  private async sweep({ progress: { holds } }: RequestSession): Promise<void> {
    const { now } = this.github.world;
    const span = Math.max(...holds.map(({ until = now }) => until - now), 11 * MINUTE);
    this.printer.note(`It is held: ${holdText(holds)}.`);
    this.printer.note(`${formatDuration(span)} later, the scheduled sweep runs.`);
    this.github.advance(span);
    await this.runStep({ action: 'sweep' });
  }

  private async runStep(
    inputs: FinishedStep['inputs'],
    options: Parameters<Sandbox['run']>[1] = {},
  ): Promise<void> {
    const ran = await this.github.run({ ...this.setup.inputs, ...inputs }, options);
    this.printer.step(ran, 'stage_name', 'approvers', 'tag');
    this.printNewComments();
  }

  /** Reads the request from the sandbox, as the action would. */
  private async readRequest(): Promise<RequestSession> {
    const { world, repo } = this.github;
    const step = stepFor(processTerminal(), {
      GITHUB_API_URL: `${world.url}/api/v3`,
      GITHUB_REPOSITORY: `${repo.owner}/${repo.name}`,
      INPUT_TOKEN: this.github.tokenFor('docket[bot]'),
    });
    const session = await RequestSession.open(step, this.issueNumber);
    if (!session) throw new Error(`#${this.issueNumber} holds no request.`);
    return session;
  }

  private printNewComments(): void {
    const comments = [...this.github.repo.issues.values()].flatMap(commentsOn).sort((a, b) => a.id - b.id);
    for (const { id, body, issue } of comments.filter(({ id }) => !this.printedComments.has(id))) {
      this.printer.quote(issue.number === this.issueNumber ? 'Docket' : `Docket on #${issue.number}`, body);
      this.printedComments.add(id);
    }
  }

  private printIssue(): void {
    const { title, body, labels, closedAt } = this.github.issue(this.issueNumber);
    const state = [closedAt === null ? 'open' : 'closed', ...labels.map(({ name }) => name)].join(', ');
    this.printer.quote(`#${this.issueNumber} ${title} (${state})`, body);
  }

  private printResult(): void {
    for (const tag of this.github.repo.git.refs.values()) {
      if (tag.kind !== 'Tag') continue;
      this.printer.heading('The tag');
      this.printer.quote(`${tag.name} on ${commitOf(tag)?.sha.slice(0, 7) ?? ''}`, tag.message);
    }
    this.printer.heading('The issue as it ends');
    this.printIssue();
  }
}
