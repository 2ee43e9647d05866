import { posix } from 'node:path';
import { type Form, isNamed, readForms } from '../../form/form.js';
import { INHERITANCE } from '../../form/wording.js';
import type { GitHub } from '../../github/client.js';
import { spellings } from '../../github/files.js';
import { formsLookup, formsRevisionLookup } from '../../github/form/files.js';
import { fullName } from '../../github/graphql.js';
import { type Listing, listingLookup } from '../../github/issues.js';
import { ask, askFor, type Lookup, viewer } from '../../github/lookup.js';
import { type Folder, type FolderLocation, folderLookup, within } from '../../github/record/folder.js';
import { allRolesLookup, revisionLookup, sourceLookup, type SourceRepo } from '../../github/record/source.js';
import type { Roles } from '../../github/roles.js';
import { type RecordsConfig, recordsSchema } from '../../record/config.js';
import { checkTypes } from '../../record/consistency.js';
import { TYPE_PREFIX } from '../../record/labels.js';
import { emptyMirror, type Mirror, MIRROR_FILE, readMirror } from '../../record/mirror.js';
import { Rulebook } from '../../record/rules.js';
import { checkPrivateForms } from '../../record/stored-types.js';
import type { Role } from '../../state/thread.js';
import type { Trust } from '../../state/trust.js';
import { readConfig } from '../../text/config.js';
import type { TextFile } from '../../text/file.js';
import { configLookup, configPath, noSuchConfig } from '../config.js';
import { placeOf } from '../reach.js';
import type { Step } from '../step.js';
import { schemasLookup } from './schemas.js';

/** All that a run knows before it reads the issues. */
export interface SyncSettings {
  readonly rulebook: Rulebook;
  readonly source: SourceRepo;
  readonly trust: Trust;
  /** Every listed collaborator's role, unless there are too many. */
  readonly allRoles?: ReadonlyMap<number, Role>;
  /** It lasts through all of the run's tries. */
  readonly roles: Roles;
  readonly listed: Listing;
  /** Whether the config and the forms are still those that were read. */
  readonly current: Lookup<boolean>;
  readonly target: TargetFolder;
}

export interface TargetFolder extends Folder {
  readonly location: FolderLocation;
  readonly github: GitHub;
  readonly mirror: Mirror;
}

const NAME = 'records.yml';

export async function loadSettings(step: Step, roles: Roles): Promise<SyncSettings> {
  const {
    github,
    run: { repo },
  } = step;
  const revision = settingsRevisionLookup(step);
  const lookups = {
    file: configLookup(step, NAME),
    forms: formsLookup(github, repo),
    source: sourceLookup(github, repo),
    revision,
    viewer,
    allRoles: allRolesLookup(repo),
    listed: listingLookup(repo, 1),
  };
  const read = await ask(github, lookups, { to: 'read the config and the issue forms' });
  const { file, source } = read;
  if (!file && (step.inputs.text('config_path') ?? step.inputs.text('config_repo')))
    throw noSuchConfig(step, NAME);

  const config: RecordsConfig = file ? readConfig(file, recordsSchema) : { version: 1 };
  const forms = formsIn(read.forms, config);
  if (file) {
    // These checks need the config whole. It is read again so that their complaints get its line numbers.
    const names = forms.map(({ name }) => name);
    readConfig(file, recordsSchema, (_, complain) =>
      checkTypes(new Rulebook(config, forms), names, complain, (path, problem) =>
        complain(path, `${problem.trimEnd()} ${INHERITANCE}`),
      ),
    );
  }

  const { repo: targetRepo, github: client } = placeOf(step, config.repo);
  const location = { repo: targetRepo, branch: config.branch, path: config.path ?? 'data' };
  const { folder, schemas } = await loadTarget(step, client, location, schemasLookup(step, config, file));
  const where = `${within(location, MIRROR_FILE)} in ${fullName(location.repo)}`;
  const mirror =
    folder.text === undefined ? emptyMirror(source.id) : readMirror(folder.text, where, source.id);
  const rulebook = new Rulebook(config, forms, schemas);
  checkPrivateForms(mirror, rulebook);
  return {
    rulebook,
    source,
    trust: step.trust(read.viewer),
    allRoles: read.allRoles,
    roles,
    listed: read.listed,
    current: { ...revision, read: async (...answer) => (await revision.read(...answer)) === read.revision },
    target: { ...folder, text: undefined, location, github: client, mirror },
  };
}

/** A value that changes when the forms or the config do. */
function settingsRevisionLookup(step: Step): Lookup<string> {
  const forms = formsRevisionLookup(step.run.repo);
  const config = revisionLookup(step.run.repo, spellings(configPath(step, NAME)));
  return {
    ...forms,
    fields: [...forms.fields, ...config.fields],
    read: async (answers) =>
      [await forms.read(answers, []), await config.read(answers.slice(forms.fields.length), [])].join(),
  };
}

/** A broken form stops the run if a type may need it: without it a record would get other fields, private ones too. */
function formsIn(files: readonly TextFile[], { types = {} }: RecordsConfig): Form[] {
  const { forms, broken } = readForms(files);
  const named = Object.values(types).flatMap((type) => type?.form ?? []);
  const isNeeded = ({ path, text }: TextFile): boolean =>
    text.toLowerCase().includes(TYPE_PREFIX) ||
    named.some((name) => isNamed({ name: posix.basename(path) }, name));
  const needed = broken.find(({ path }) => files.some((file) => file.path === path && isNeeded(file)));
  if (needed) throw needed;
  return forms;
}

/** One request, unless the target takes another token. */
async function loadTarget<Schemas>(
  step: Step,
  client: GitHub,
  location: FolderLocation,
  schemas: Lookup<Schemas>,
): Promise<{ folder: Folder; schemas: Schemas }> {
  const folder = folderLookup(client, location, MIRROR_FILE);
  const to = `read the records in ${fullName(location.repo)}`;
  if (client === step.github) return ask(client, { folder, schemas }, { to });
  return {
    schemas: await askFor(step.github, schemas, 'read the schemas'),
    folder: await askFor(client, folder, to),
  };
}
