import { Argument, Command, CommanderError, InvalidArgumentError } from 'commander';
import { Failure, messageOf } from '../text/failure.js';
import { parseList } from '../text/scalars.js';
import type { ExplainOptions } from './explain/options.js';
import type { InitOptions } from './init/options.js';
import { STARTER_NAMES, type StarterName } from './init/starters.js';
import type { LintOptions } from './lint/lint.js';
import { version } from './package.js';
import { collectPairs } from './pairs.js';
import type { RunOptions } from './run/run.js';
import { styled, type Terminal } from './terminal.js';

/** Runs the `docket` command, and returns its exit code. */
export async function docket(args: readonly string[], terminal: Terminal): Promise<number> {
  let succeeded = true as boolean;
  try {
    await program(terminal, (result) => (succeeded = result)).parseAsync(args, { from: 'user' });
    return succeeded ? 0 : 1;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    const foreseen = error instanceof Failure || (error instanceof Error && 'syscall' in error);
    const fault = `Docket has a fault. Please report it. ${(error instanceof Error && error.stack) || String(error)}`;
    terminal.remark(`${styled(terminal, 'red', 'error:')} ${foreseen ? messageOf(error) : fault}`);
    return 1;
  }
}

/**
 * Each command is loaded only when it runs. `lint` and `run` can fail without an error, and tell `end` whether
 * they passed.
 */
function program(terminal: Terminal, end: (succeeded: boolean) => void): Command {
  const docket = new Command('docket')
    .description('Set up, check and try Docket before you push.')
    .version(version())
    .showHelpAfterError('Add --help for usage.')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.remark(text.trimEnd()),
    });

  docket
    .command('init')
    .summary('write a working config and its workflows')
    .description('Write a working config and its workflows. Nothing is overwritten.')
    .addArgument(new Argument('[kind]', 'what to set up').choices(STARTER_NAMES))
    .option('-C, --folder <folder>', 'the repository (default: the one you are in)')
    .option('--uses <owner/name@ref>', 'where the workflows get Docket from')
    .option('-y, --yes', 'ask nothing, and take the defaults')
    .optionsGroup('For approvals:')
    .option('--approvers <names>', 'logins, team:slug or role:write', names)
    .option('--min-approvals <count>', 'how many of them must approve')
    .option('--self-approval', 'the requester may approve too')
    .option('--no-self-approval', 'the requester may not')
    .optionsGroup('For markets:')
    .option('--timezone <zone>', "where a deadline's day ends")
    .optionsGroup('For records:')
    .option('--branch <name>', 'the default branch')
    .action(async (kind: StarterName | undefined, options: InitOptions) =>
      (await import('./init/init.js')).init(terminal, kind, options),
    );

  docket
    .command('lint')
    .summary('check configs, templates, forms and workflows')
    .description('Check every config, template and form, and the workflows that use Docket.')
    .argument('[path]', 'a repository, or one file (default: the repository you are in)')
    .option('--json', 'print the findings as JSON')
    .option('--strict', 'fail on warnings too')
    .action(async (path: string | undefined, options: LintOptions) =>
      end(await (await import('./lint/lint.js')).lint(terminal, path, options)),
    );

  docket
    .command('explain')
    .summary('show a policy, and what some votes do to it')
    .description("Show a workflow's policy as a tree, whether some votes meet it, and who could complete it.")
    .argument('[workflow]', 'a workflow of the policy file (default: the only one)')
    .option('--stage <name>', 'only this stage of a pipeline')
    .option('--config <file>', 'the policy file (default: .github/approvals.yml)')
    .option('--json', 'print the result as JSON')
    .optionsGroup('The request:')
    .option('--votes <logins>', 'who has approved', names)
    .option('--requester <login>', 'who made the request')
    .option('--authors <logins>', "who wrote the release's commits", names)
    .option('--changed <paths>', 'the changed files, for codeowners', names)
    .optionsGroup('Teams and roles:')
    .option('--team <slug=logins>', "all of a team's members (repeatable)", collectPairs)
    .option('--role <login=role>', "someone's role (repeatable)", collectPairs)
    .option('--online', 'ask GitHub for the rest, with GH_TOKEN')
    .option('--repo <owner/name>', 'the repository (default: the git remote)')
    .action(async (workflow: string | undefined, options: ExplainOptions) =>
      (await import('./explain/explain.js')).explain(terminal, workflow, options),
    );

  docket
    .command('run')
    .summary('run one action against GitHub')
    .description('Run one action against GitHub, with the token in GH_TOKEN or GITHUB_TOKEN.')
    .argument('<action>', 'such as request, check or parse-form')
    .option('-w, --with <input=value>', 'an input of the action (repeatable)', collectPairs)
    .option('--issue <number>', 'short for --with issue_number=<number>')
    .option('--dry-run', 'print what would be written, and write nothing')
    .option('--repo <owner/name>', 'the repository (default: the git remote)')
    .option('--branch <name>', 'the branch that the run is on (default: the default branch)')
    .option('--event <name>', 'the event that the run is for (default: workflow_dispatch)')
    .option('--payload <file>', "that event's JSON")
    .option('--json', 'print the outputs as JSON')
    .action(async (action: string, options: RunOptions) =>
      end(await (await import('./run/run.js')).run(terminal, action, options)),
    );

  docket
    .command('demo')
    .summary('watch Docket at work on a local GitHub')
    .description('Watch the real action at work on a local GitHub. It needs no account and no network.')
    .argument('[story]', `${STARTER_NAMES.join(', ')}, or a policy file of your own`)
    .argument('[workflow]', "the policy file's workflow (default: the first)")
    .action(async (story?: string, workflow?: string) =>
      (await import('./demo/demo.js')).demo(terminal, story, workflow),
    );

  docket
    .command('sandbox')
    .summary('try your own workflows in a browser')
    .description(
      'Serve a local GitHub that runs the Docket steps of your workflows, with a web page to try them in.',
    )
    .argument('[folder]', 'the repository (default: the one you are in)')
    .option('-p, --port <number>', 'the port on 127.0.0.1, or 0 for any free one', port, 4600)
    .action(async (folder: string | undefined, options: { port: number }) =>
      (await import('./sandbox/sandbox.js')).sandbox(terminal, folder, options.port),
    );

  return docket;
}

const names = (text: string, earlier: readonly string[] = []): string[] => [...earlier, ...parseList(text)];

function port(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}
