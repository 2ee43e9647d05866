import { commitsUpTo } from '../../../github/approval/history.js';
import { readAccount } from '../../../github/approval/users.js';
import { hasStatus } from '../../../github/errors.js';
import { isBot, type Person, sameLogin } from '../../../state/thread.js';
import { badInput } from '../../inputs.js';
import type { Step } from '../../step.js';

/** The people behind a run: the one that `requester` names, and for a bot's run the author of what it pushed. */
export async function peopleBehind(step: Step): Promise<Person[]> {
  const people = [
    await namedRequester(step),
    isBot({ login: step.run.actor }) ? await authorOf(step) : undefined,
  ];
  return [
    ...new Map(people.flatMap((person) => (person && !isBot(person) ? [[person.id, person]] : []))).values(),
  ].filter(({ login }) => !sameLogin(login, step.run.actor));
}

async function namedRequester({ inputs, github }: Step): Promise<Person | undefined> {
  const login = inputs.text('requester')?.replace(/^@/, '');
  if (login === undefined) return undefined;
  if (!/^[\w-]{1,100}(\[bot\])?$/.test(login))
    throw badInput('requester', `must be one login, not "${login}".`);
  return readAccount(github, login).catch((error: unknown) => {
    throw hasStatus(error, 404)
      ? badInput('requester', `is "${login}", and GitHub knows no such user.`)
      : error;
  });
}

/** Nothing, if the event has no author or the token cannot see the commit. */
async function authorOf({ github, run }: Step): Promise<Person | undefined> {
  const { pull_request: pull, head_commit: pushed, merge_group: queued, workflow_run: earlier } = run.payload;
  if (pull) return pull.user ? { login: pull.user.login, id: pull.user.id } : undefined;
  const sha = run.event === 'push' ? run.sha : (queued ?? earlier)?.head_sha;
  try {
    if (pushed?.author?.username) return await readAccount(github, pushed.author.username);
    return sha === undefined
      ? undefined
      : ((await commitsUpTo(github, run.repo, sha, 1)).commits[0]?.author ?? undefined);
  } catch (error) {
    if (hasStatus(error, 403, 404)) return undefined;
    throw error;
  }
}
