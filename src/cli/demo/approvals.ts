import { RequestSession } from '../../actions/approval/session.js';
import { isOver } from '../../approval/snapshot.js';
import { readApprovals } from '../../approval/config/schema.js';
import { isDone } from '../../approval/state.js';
import { stageAt } from '../../approval/terms.js';
import { holdText, slashed } from '../../approval/text/words.js';
import type { Ran, Sandbox } from '../../sandbox/sandbox.js';
import { commitOf } from '../../sandbox/world/git.js';
import { commentsOn } from '../../sandbox/world/model.js';
import { series } from '../../text/markdown.js';
import { formatDuration, MINUTE } from '../../text/time.js';
import type { Project } from '../project.js';
import { stepFor } from '../run/host.js';
import { processTerminal } from '../terminal.js';
import { type Casting, cast } from './casting.js';
import type { Narrator } from './narrator.js';

/** Takes one workflow of a policy file from its request to its end, with the bundle. Unnamed, it is the first. */
export async function playApprovals(
  narrator: Narrator,
  project: Project,
  path: string,
  name?: string,
): Promise<void> {
  const file = project.read(path);
  const config = readApprovals(file);
  const casting = await cast(project, file, config, name);
  try {
    for (const note of casting.notes) narrator.say(note);
    await new Story(narrator, casting).tell();
  } finally {
    await casting.github.stop();
  }
  const others = Object.keys(config.workflows).slice(1);
  if (name === undefined && others.length > 0)
    narrator.say(`\nFor another workflow, add its name: ${series(others, 50, 'or')}.`);
}

/** Enough for a timer and then a window, and for a slip in either. */
const MOST_SWEEPS = 5;

class Story {
  private readonly github: Sandbox;
  private number = 0;
  private readonly quoted = new Set<number>();

  constructor(
    private readonly narrator: Narrator,
    private readonly casting: Casting,
  ) {
    this.github = casting.github;
  }

  async tell(): Promise<void> {
    const { narrator, github, casting } = this;
    const { requester, workflow, subject, branch } = casting;
    narrator.scene(`${requester} asks for approval by the workflow "${workflow}"`);
    const ran = await github.run(
      { ...casting.inputs, action: 'request', workflow, ...subject },
      { actor: requester, branch },
    );
    narrator.step(ran, 'stage_name', 'tag');
    this.number = Number(ran.outputs.issue_number);
    this.showIssue();
    this.quoteDocket();

    const { request, progress } = await this.look();
    if (progress.tally && progress.holds.length === 0) {
      narrator.scene('A vote that does not count');
      await this.comment(casting.outsider, slashed(request.state.terms.voting.approve));
    }
    for (const stage of casting.voters.keys()) if (!(await this.pass(stage))) break;
    this.showEnd();
  }

  /** Whether the stage came to be approved. */
  private async pass(stage: number): Promise<boolean> {
    let session = await this.look();
    const isOpen = (): boolean =>
      !isDone(session.request.state.decisions[stage]) && !isOver(session.request.state);
    const { name, groups } = stageAt(session.request.state.terms, stage);
    if (isOpen() && groups.length > 0)
      this.narrator.scene(name ? `The votes for ${name}` : 'The votes that do');
    for (const voter of this.casting.voters[stage] ?? []) {
      if (!isOpen() || session.progress.holds.length > 0) break;
      await this.vote(voter, session, stage);
      session = await this.look();
    }
    for (let sweeps = 0; sweeps < MOST_SWEEPS && isOpen() && session.progress.holds.length > 0; sweeps++) {
      await this.sweep(session);
      session = await this.look();
    }
    const approved = session.request.state.decisions[stage]?.outcome === 'approved';
    if (approved && stageAt(session.request.state.terms, stage).exclusive) {
      this.narrator.aside('The deploy succeeds, and its report frees the environment for the next.');
      await this.run({ action: 'report', issue_number: this.number, stage: name, outcome: 'success' });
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
    this.github.advance(this.casting.pace);
    this.narrator.aside(
      `${login} closes #${subIssue}, "${this.github.issue(subIssue).title}", as completed.`,
    );
    await this.run({ action: 'close-issue' }, { event: this.github.as(login).close(subIssue) });
  }

  private async comment(login: string, text: string, on = this.number): Promise<void> {
    this.github.advance(this.casting.pace);
    this.narrator.quote(on === this.number ? login : `${login} on #${on}`, text);
    const event = this.github.as(login).comment(on, text);
    this.quoted.add(event.comment.id);
    await this.run({ action: 'process-comment' }, { event });
  }

  /** The sweep leaves a vote of the last ten minutes to its own run. */
  private async sweep({ progress: { holds } }: RequestSession): Promise<void> {
    const { now } = this.github.world;
    const span = Math.max(...holds.map(({ until = now }) => until - now), 11 * MINUTE);
    this.narrator.aside(`It is held: ${holdText(holds)}.`);
    this.narrator.aside(`${formatDuration(span)} later, the scheduled sweep runs.`);
    this.github.advance(span);
    await this.run({ action: 'sweep' });
  }

  private async run(inputs: Ran['inputs'], options: Parameters<Sandbox['run']>[1] = {}): Promise<void> {
    const ran = await this.github.run({ ...this.casting.inputs, ...inputs }, options);
    this.narrator.step(ran, 'stage_name', 'approvers', 'tag');
    this.quoteDocket();
  }

  /** The request as the next step would find it. */
  private async look(): Promise<RequestSession> {
    const { world, repo } = this.github;
    const step = stepFor(processTerminal(), {
      GITHUB_API_URL: `${world.url}/api/v3`,
      GITHUB_REPOSITORY: `${repo.owner}/${repo.name}`,
      INPUT_TOKEN: this.github.tokenFor('docket[bot]'),
    });
    const session = await RequestSession.open(step, this.number);
    if (!session) throw new Error(`#${this.number} holds no request.`);
    return session;
  }

  private quoteDocket(): void {
    const comments = [...this.github.repo.issues.values()].flatMap(commentsOn).sort((a, b) => a.id - b.id);
    for (const { id, body, issue } of comments.filter(({ id }) => !this.quoted.has(id))) {
      this.narrator.quote(issue.number === this.number ? 'Docket' : `Docket on #${issue.number}`, body);
      this.quoted.add(id);
    }
  }

  private showIssue(): void {
    const { title, body, labels, closedAt } = this.github.issue(this.number);
    const state = [closedAt === null ? 'open' : 'closed', ...labels.map(({ name }) => name)].join(', ');
    this.narrator.quote(`#${this.number} ${title} (${state})`, body);
  }

  private showEnd(): void {
    for (const tag of this.github.repo.git.refs.values()) {
      if (tag.kind !== 'Tag') continue;
      this.narrator.scene('The tag');
      this.narrator.quote(`${tag.name} on ${commitOf(tag)?.sha.slice(0, 7) ?? ''}`, tag.message);
    }
    this.narrator.scene('The issue as it ends');
    this.showIssue();
  }
}
