import { chooseWorkflow, fitsTrigger } from '../../../approval/config/choose.js';
import type { Config } from '../../../approval/config/schema.js';
import { isOptional } from '../../../approval/sync-issue.js';
import { readVars } from '../../../approval/vars.js';
import { answersJson, valuesOf } from '../../../form/answers.js';
import { findForm } from '../../../form/find.js';
import { isNamed } from '../../../form/form.js';
import { planReply, replyText } from '../../../form/reply.js';
import { readThreads } from '../../../github/thread.js';
import { blockLine, digest } from '../../../state/block.js';
import type { Effect } from '../../../state/effects.js';
import { deleteRepeats, marked, postOnce } from '../../../state/marks.js';
import { isBot, type Thread } from '../../../state/thread.js';
import type { Trust } from '../../../state/trust.js';
import { Failure } from '../../../text/failure.js';
import { paragraphs, plain } from '../../../text/markdown.js';
import { assess } from '../../form/assess.js';
import { loadSetup } from '../../form/load.js';
import { IssueWriter } from '../../issue-writer.js';
import { type Result, skipped, type Step } from '../../step.js';
import { type RequestInputs, isShortLine } from './inputs.js';

const LINK = 'request';

/** An issue that may ask for a request through a form. */
export class FormIssue {
  readonly fingerprint: string;

  private constructor(
    private readonly step: Step,
    private readonly trust: Trust,
    public thread: Thread,
  ) {
    this.fingerprint = digest(`form ${thread.number}`);
  }

  static async read(step: Step, trust: Trust, number: number): Promise<FormIssue | undefined> {
    const [thread] = await readThreads(step.github, step.run.repo, [number]);
    return thread && !(blockLine(thread.body) && thread.author && isBot(thread.author))
      ? new FormIssue(step, trust, thread)
      : undefined;
  }

  /** The request that it has been given, if Docket got as far as saying so. */
  get linked(): number | undefined {
    return Number(marked(this.thread, LINK, this.trust)[0]?.key) || undefined;
  }

  /** What its answers ask for, or the step's result if they ask for nothing or are not valid. */
  async asks(config: Config, asked: RequestInputs): Promise<RequestInputs | Result> {
    const { step, thread } = this;
    const setup = await loadSetup(step, true);
    const takers = Object.entries(config.workflows).filter(
      ([name, { form }]) => form && (asked.workflow ?? name) === name,
    );
    const lost = takers.find(([, { form = '' }]) => !setup.forms.some((each) => isNamed(each, form)));
    if (lost)
      throw new Failure(
        'missing_config',
        `The workflow "${lost[0]}" names the form ${lost[1].form ?? ''}, which is not among the repository's issue forms. Add it to .github/ISSUE_TEMPLATE.`,
      );
    const form = findForm(thread.body, setup.forms, {
      title: thread.title,
      labels: thread.labels.map(({ name }) => name),
    });
    const workflows = Object.fromEntries(
      takers.filter(([, workflow]) => form && isNamed(form, workflow.form ?? '')),
    );
    if (!form || !thread.author || !thread.open || Object.keys(workflows).length === 0)
      return skipped('other_event', `#${thread.number} is not an open issue of a form that makes requests.`);

    const { answers, validation } = await assess({ ...setup, named: form }, { body: thread.body });
    const answer = (key: string): string | undefined => valuesOf(answers.get(key)).join(', ') || undefined;
    const long = ['version', 'environment'].filter((key) => !isShortLine(answer(key) ?? ''));
    const faults = [
      ...(validation?.faults ?? []),
      ...long.map((key) => ({ key, label: key, message: 'Keep it to one short line.' })),
    ];
    if (faults.length > 0) {
      await this.reply(replyText(faults), true);
      const [broken] = validation?.broken ?? [];
      if (broken) throw broken;
      return skipped('invalid_answers', replyText(faults));
    }
    const subject = {
      version: asked.version ?? answer('version'),
      environment: asked.environment ?? answer('environment'),
      vars: { ...readVars(answersJson(answers)), ...asked.vars },
    };
    // Each workflow of one form may have a step of its own, and the answers say whose it is.
    const ofForm = Object.entries(config.workflows).filter(([, other]) => isNamed(form, other.form ?? ''));
    if (
      asked.workflow !== undefined &&
      ofForm.length > 1 &&
      !fitsTrigger(workflows[asked.workflow], subject) &&
      ofForm.some(([, other]) => other.trigger && fitsTrigger(other, subject))
    )
      return skipped('request_mismatch', `The answers of #${thread.number} ask for another workflow.`);
    const [only, second] = Object.keys(workflows);
    const triggered = second !== undefined || workflows[only ?? '']?.trigger !== undefined;
    const [workflow] = chooseWorkflow({ ...config, workflows }, triggered ? undefined : only, subject);
    // Anyone with write access can rewrite the answers, and would then be approving their own request.
    const editors = thread.revisions.flatMap(({ author }) =>
      author && author.id !== thread.author?.id ? author : [],
    );
    const barred = [
      ...new Map([...asked.barred, ...editors].map((person) => [person.id, person])).values(),
    ].sort((a, b) => a.id - b.id);
    return {
      ...asked,
      ...subject,
      workflow,
      barred,
      requester: thread.author,
      form: thread.number,
      fingerprint: this.fingerprint,
    };
  }

  /** Tells the author why no request was made. */
  refuse({ message }: Failure): Promise<void> {
    return this.reply(
      paragraphs('❌ No request was made. Editing this issue tries again.', plain(message)),
      true,
    );
  }

  async link(request: number): Promise<void> {
    const text = `Its approval request is #${request}. Vote or cancel there: later edits and comments here change nothing.`;
    await this.reply(replyText([]), false);
    await this.write(() => [
      ...postOnce(this.trust, this.thread, LINK, String(request), () => text),
      ...deleteRepeats(this.thread, marked(this.thread, LINK, this.trust)),
    ]);
  }

  private reply(text: string, unasked: boolean): Promise<void> {
    return this.write(() => planReply(this.thread, text, this.trust, { unasked }));
  }

  private write(plan: () => Effect[]): Promise<void> {
    const { step } = this;
    return new IssueWriter(step, isOptional).write(plan(), undefined, async () => {
      [this.thread = this.thread] = await readThreads(step.github, step.run.repo, [this.thread.number]);
      return plan();
    });
  }
}
