import type { Complain } from '../../text/config.js';
import { suggest } from '../../text/nearest.js';
import { parseFlag } from '../../text/scalars.js';
import { isMapping, type Path, type Yaml } from '../../text/yaml.js';
import { DEFAULT_VOTING } from '../command.js';
import { GUARDS } from '../guards/index.js';
import * as fields from './guard-fields.js';

/** The rules that span keys. They read the raw file, which may be of any shape. */

type Mapping = Readonly<Record<string, Yaml | undefined>>;

const mapping = (value: Yaml | undefined): Mapping => (isMapping(value) ? value : {});
const items = (value: Yaml | undefined): Yaml[] => (Array.isArray(value) ? value : value ? [value] : []);
const text = (value: Yaml | undefined): string => (typeof value === 'string' ? value.trim() : '');
const isOn = (value: Yaml | undefined): boolean => parseFlag(text(value)) ?? false;
const given = (owner: Mapping, ...keys: string[]): string[] =>
  keys.filter((key) => (owner[key] ?? null) !== null);

export function crossCheck(data: Yaml, complain: Complain): void {
  const policies = mapping(mapping(data).policies);
  for (const [name, policy] of Object.entries(policies))
    checkPolicy(mapping(policy), ['policies', name], complain);
  for (const [name, workflow] of Object.entries(mapping(mapping(data).workflows))) {
    checkWorkflow(mapping(workflow), policies, ['workflows', name], complain);
  }
}

function checkPolicy(policy: Mapping, path: Path, complain: Complain): void {
  if (given(policy, 'approvers', 'from').length !== 1) complain(path, 'needs one of "approvers" and "from".');
  checkQuorum(policy, path, complain);
  if (policy.from) {
    for (const key of given(policy, 'min_approvals', 'require_all'))
      complain([...path, key], 'does nothing beside "from". Set it on each source.');
  }
  for (const [index, source] of items(policy.from).map(mapping).entries()) {
    const here = [...path, 'from', index];
    if (given(source, 'team', 'user', 'users').length !== 1)
      complain(here, 'needs one of "team", "user" and "users".');
    checkQuorum(source, here, complain);
  }
}

function checkQuorum(owner: Mapping, path: Path, complain: Complain): void {
  if (isOn(owner.require_all) && Number(text(owner.min_approvals)) > 0)
    complain([...path, 'min_approvals'], 'contradicts "require_all". Keep one of them.');
}

/** For an item of `require`, or a stage. */
function checkWho(owner: Mapping, policies: Mapping, path: Path, complain: Complain): void {
  const name = text(owner.policy);
  if (name && !Object.hasOwn(policies, name)) {
    complain(
      [...path, 'policy'],
      `names the policy "${name}", which is not defined. ${suggest(name, Object.keys(policies))}`,
    );
  }
  if (given(owner, 'policy', 'approvers').length > 1)
    complain(path, 'has both "policy" and "approvers". Keep one.');
  checkQuorum(owner, path, complain);
  if (items(mapping(policies[name]).from).length > 1) {
    for (const key of given(owner, 'min_approvals', 'require_all'))
      complain([...path, key], `cannot override "${name}", whose sources have thresholds of their own.`);
  }
}

function checkWorkflow(workflow: Mapping, policies: Mapping, path: Path, complain: Complain): void {
  const requirements = items(workflow.require).map(mapping);
  for (const [index, requirement] of requirements.entries()) {
    const here = [...path, 'require', index];
    if (given(requirement, 'policy', 'approvers').length === 0)
      complain(here, 'needs "policy" or "approvers".');
    checkWho(requirement, policies, here, complain);
  }
  if (!workflow.pipeline && requirements.length === 0)
    complain(path, 'needs "require", to say who approves.');
  if (!workflow.pipeline && text(workflow.approval_mode).toLowerCase() === 'sub_issues')
    complain([...path, 'approval_mode'], 'makes a sub-issue for each stage, so it needs a "pipeline".');
  if (given(mapping(workflow.issue), 'body', 'body_file').length > 1)
    complain([...path, 'issue'], 'has both "body" and "body_file". Keep one.');
  checkWords(mapping(workflow.comment_settings), [...path, 'comment_settings'], complain);

  const stages = items(mapping(workflow.pipeline).stages).map(mapping);
  checkRefinements(
    workflow,
    (key) => [workflow, ...stages].some((owner) => isOn(owner[key])),
    path,
    complain,
  );
  const names = stages.map((stage) => text(stage.name).toLowerCase());
  for (const [index, stage] of stages.entries()) {
    const here = [...path, 'pipeline', 'stages', index];
    const named = given(stage, 'policy', 'approvers').length > 0;
    checkWho(stage, policies, here, complain);
    if (names[index] && names.indexOf(names[index]) < index)
      complain([...here, 'name'], 'is taken by an earlier stage.');
    if (!named && !isOn(stage.auto_approve) && requirements.length === 0)
      complain(
        here,
        'names nobody. Give it "policy", "approvers" or "auto_approve", or give the workflow "require".',
      );
    if (!named) {
      for (const key of given(stage, 'min_approvals', 'require_all'))
        complain([...here, key], 'needs "policy" or "approvers" beside it.');
    }
    checkRefinements(stage, (key) => isOn(stage[key] ?? workflow[key]), here, complain);
  }
}

/** A key that refines a guard, such as its cooldown, does nothing unless the guard is turned on. */
function checkRefinements(
  owner: Mapping,
  isTurnedOn: (key: string) => boolean,
  path: Path,
  complain: Complain,
): void {
  for (const { key, keys } of GUARDS) {
    const refinements = Object.keys(keys?.(fields) ?? {}).filter((other) => other !== key && owner[other]);
    for (const other of isTurnedOn(key) ? [] : refinements)
      complain([...path, other], `needs "${key}: true".`);
  }
}

function checkWords(settings: Mapping, path: Path, complain: Complain): void {
  const words = (key: string, usual: readonly string[]): readonly string[] =>
    settings[key] ? items(settings[key]).map((word) => text(word).toLowerCase().replace(/^\//, '')) : usual;
  const taken = [...words('deny_words', DEFAULT_VOTING.deny), 'revoke', 'cancel', 'override', 'status'];
  const clash = words('approve_words', DEFAULT_VOTING.approve).find((word) => taken.includes(word));
  if (clash) complain(path, `gives "${clash}" two meanings. A word that approves can mean nothing else.`);
}
