import { installApp } from '../../sandbox/api/apps.js';
import { WRITE_ALL } from '../../sandbox/runner/job.js';
import type { Sandbox } from '../../sandbox/sandbox.js';
import { parseList } from '../../text/scalars.js';
import type { StringMap } from './run-state.js';

/** What `github.token` reads as. Each step gets a real one, with its job's permissions. */
export const WORKFLOW_TOKEN = '***';

export const SUBMISSION_KEY = 'sandbox';

const APP = 'sandbox-app';
/** Inputs with which a step would call a service outside this machine. */
const EXTERNAL_INPUTS = ['notify_url', 'jira_api_token', 'jira_user_email', 'api_url'];

/** Takes the place of the secrets that a step's inputs name, none of which the sandbox has. */
export class FakeSecrets {
  private app?: StringMap;

  constructor(private readonly github: Sandbox) {}

  /** The inputs to run with. Each change is explained in `notes`. */
  apply(written: StringMap, notes: string[]): StringMap {
    const kept = Object.entries(written).filter(
      ([name, value]) => value !== WORKFLOW_TOKEN && !EXTERNAL_INPUTS.includes(name),
    );
    const inputs = Object.fromEntries(kept);
    for (const name of EXTERNAL_INPUTS.filter((each) => each in written))
      notes.push(`"${name}" is left out, because the sandbox calls nothing outside.`);

    if (inputs.submission_key === '') {
      inputs.submission_key = SUBMISSION_KEY;
      notes.push(`"submission_key" is "${SUBMISSION_KEY}".`);
    }
    if ('token' in inputs) {
      // A workflow that passes its own token most likely lists that token's account in `trusted_authors`.
      const [login = `${APP}[bot]`] = parseList(inputs.trusted_authors ?? '');
      if (!login.endsWith('[bot]'))
        for (const repo of this.github.world.repos) this.github.grant(login, 'admin', repo);
      inputs.token = this.github.tokenFor(login);
      notes.push(`"token" is a stand-in for ${login}, which may do everything.`);
    }
    if ('app_id' in inputs && 'app_private_key' in inputs) {
      this.app ??= installApp(this.github.world, APP, { ...WRITE_ALL, members: 'read' });
      notes.push(`"app_id" and "app_private_key" are stand-ins for ${APP}[bot], which may do everything.`);
      return { ...inputs, ...this.app };
    }
    return inputs;
  }
}
