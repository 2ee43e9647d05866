import { existsSync, readdirSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { formPath, FORMS_FOLDER, isFormFile } from '../../form/form.js';
import { fileLookup, spellings } from '../../github/files.js';
import { formsLookup } from '../../github/form/files.js';
import { known, type Lookup } from '../../github/lookup.js';
import type { TextFile } from '../../text/file.js';
import type { Step } from '../step.js';
import { isStale, workspaceFile } from '../workspace.js';

/** Forms and validators come from the workspace. GitHub is asked only for what a checkout may have left out. */

function isCheckedOut({ run }: Step): boolean {
  const has = (path: string): boolean => existsSync(join(run.workspace, path));
  return (has('.git') || has('.github')) && !has('.git/info/sparse-checkout');
}

export function localFileLookup(step: Step, path: string): Lookup<TextFile | undefined> {
  const committed = fileLookup(step.github, step.run.repo, spellings(path));
  if (isStale(step, path) && !isAbsolute(path)) return committed;
  const local = spellings(path)
    .map((spelling) => workspaceFile(step, spelling))
    .find(Boolean);
  return local || isAbsolute(path) || isCheckedOut(step) ? known(local) : committed;
}

export const namedFormLookup = (step: Step, name: string | undefined): Lookup<TextFile | undefined> =>
  name === undefined ? known(undefined) : localFileLookup(step, formPath(name));

/** A checkout without the folder is not the last word, since the repository may inherit its owner's forms. */
export function allFormsLookup(step: Step): Lookup<TextFile[]> {
  const folder = join(step.run.workspace, FORMS_FOLDER);
  if (isStale(step) || !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    return formsLookup(step.github, step.run.repo);
  const names = readdirSync(folder).filter(isFormFile).sort();
  return known(names.flatMap((name) => workspaceFile(step, `${FORMS_FOLDER}/${name}`) ?? []));
}
