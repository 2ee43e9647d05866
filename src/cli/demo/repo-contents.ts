import { basename, dirname, join } from 'node:path';
import { stringify } from 'yaml';
import type { WorkflowConfig } from '../../approval/config/schema.js';
import { type Segment, segmentsOf } from '../../approval/promotion.js';
import { namesFor } from '../../approval/release/strategy.js';
import type { Rules, Subject, Terms } from '../../approval/terms.js';
import { renderText } from '../../approval/text/fields.js';
import { addMilestone } from '../../sandbox/api/milestones.js';
import type { Sandbox } from '../../sandbox/sandbox.js';
import { ensureLabel } from '../../sandbox/world/issues.js';
import type { Repo } from '../../sandbox/world/model.js';
import type { TextFile } from '../../text/file.js';
import { Scenario } from '../explain/scenario.js';
import type { Project } from '../project.js';

export interface RepoContentsOptions extends Pick<Subject, 'version' | 'environment' | 'vars'> {
  readonly project: Project;
  readonly file: TextFile;
  readonly settings: WorkflowConfig;
  readonly rules: Rules;
}

/**
 * Adds to the sandbox the files, branches and repositories that a workflow names. A file is copied from the
 * user's repository if it is there, and is otherwise invented. Returns a note for each invented file that the
 * user will see.
 */
export function addRepoContents(github: Sandbox, options: RepoContentsOptions): string[] {
  const { project, file, settings, rules, version, environment, vars } = options;
  const terms: Terms = { ...new Scenario(rules, github.repo.owner).terms, version, environment, vars };
  const notes: string[] = [];
  const readUserFile = (path: string, ...places: string[]): string | undefined => {
    const found = places.map((place) => join(dirname(file.path), place)).find((place) => project.has(place));
    if (!found) notes.push(`${path} was not found, so a stand-in serves.`);
    return found && project.read(found).text;
  };
  const put = (repo: Repo, path: string, text: string, branch?: string): void =>
    void github.as('founder', repo).push({ [path]: text }, `Add ${basename(path)}`, branch);

  const body = settings.issue?.body_file?.replaceAll('\\', '/');
  if (body !== undefined) {
    const path = join('.github', body).replaceAll('\\', '/');
    put(github.repo, path, readUserFile(path, body, `../${body}`, basename(body)) ?? `Here goes ${path}.`);
  }
  const made = new Map<string, YamlValue>();
  for (const [stage, { promotions, dispatches }] of rules.stages.entries()) {
    const filled = (text: string): string => renderText({ name: 'hand-off', text }, { terms, stage });
    for (const { repo, workflow, ref } of dispatches) {
      const target = findOrAddRepo(github, repo);
      if (workflow) put(target, `.github/workflows/${basename(workflow)}`, 'on: workflow_dispatch\n');
      if (ref && !/\{\{[^}]*(tag|version)\b/i.test(ref))
        put(target, '.keep', '', filled(ref).replace(/^refs\/heads\//, ''));
    }
    for (const { repo, branch, path: template, set } of promotions) {
      const path = filled(template).replace(/^\.?\//, '');
      const key = JSON.stringify([repo, branch, path]);
      made.set(
        key,
        Object.keys(set).reduce(
          (yaml, where) => withPath(yaml, segmentsOf(where) ?? []),
          made.get(key) ?? {},
        ),
      );
      const text = repo ? readUserFile(`${path} of ${repo}`) : readUserFile(path, `../${path}`);
      put(findOrAddRepo(github, repo), path, text ?? stringify(made.get(key)), branch);
    }
  }
  addReleaseGroup(github, terms);
  return [...new Set(notes)];
}

function findOrAddRepo(github: Sandbox, name: string | undefined): Repo {
  const [owner = '', repo = ''] = name?.split('/') ?? [];
  const existing = name === undefined ? github.repo : github.world.findRepo(owner, repo);
  if (existing) return existing;
  const made = github.world.addRepo(`${owner}/${repo}`);
  github.as('founder', made).push({ 'README.md': `# ${repo}\n` }, 'Start the project');
  return made;
}

type YamlValue = string | YamlValue[] | { [key: string]: YamlValue | undefined };

/** Adds the given path to a YAML value, with "old" at its end, so that a promotion has something to replace. */
function withPath(yaml: YamlValue | undefined, [segment, ...rest]: readonly Segment[]): YamlValue {
  if (!segment) return 'old';
  const items = Array.isArray(yaml) ? [...yaml] : [];
  if ('field' in segment) {
    const { field, value } = segment;
    const at = items.findIndex(
      (item) => typeof item === 'object' && !Array.isArray(item) && item[field] === value,
    );
    return at === -1
      ? [...items, withPath({ [field]: value }, rest)]
      : items.with(at, withPath(items[at], rest));
  }
  // A map with the key `0` answers to `[0]` as well as a list does.
  const map = typeof yaml === 'object' && !Array.isArray(yaml) ? yaml : {};
  return { ...map, [segment.key]: withPath(map[segment.key], rest) };
}

/** Creates the branch, label or milestone in which the release strategy looks for the release. */
function addReleaseGroup(github: Sandbox, terms: Terms): void {
  const strategy = terms.pipeline?.strategy;
  const [name] = strategy && terms.version ? namesFor(terms, strategy, terms.version) : [];
  if (!strategy || !name) return;
  const founder = github.as('founder');
  if (strategy.type === 'label') ensureLabel(github.world, github.repo, name);
  if (strategy.type === 'milestone') addMilestone(github.world, github.repo, name);
  if (strategy.type !== 'branch') return;
  if (strategy.baseBranch) founder.push({}, 'Start the branch', strategy.baseBranch);
  founder.push({ 'CHANGES.md': `# ${name}\n` }, 'Prepare the release', name);
}
