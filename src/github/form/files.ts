import { FORMS_FOLDER, isFormFile } from '../../form/form.js';
import type { TextFile } from '../../text/file.js';
import type { GitHub } from '../client.js';
import { fileLookup } from '../files.js';
import { fullName, literal, type Repo, repository } from '../graphql.js';
import type { Lookup } from '../lookup.js';

interface FolderNode {
  readonly isPrivate: boolean;
  readonly folder: {
    readonly oid: string;
    readonly entries?: readonly { readonly name: string; readonly object: object }[];
  } | null;
}

/**
 * The folder whose forms GitHub offers in a repository. That is its own, if it has any file there, even a
 * `config.yml`. Otherwise it is the one in the owner's `.github` repository, if that is public.
 */
function folderLookup<Result>(
  repo: Repo,
  selection: string,
  read: (folder: FolderNode['folder'], inheritedFrom?: Repo) => Result | Promise<Result>,
): Lookup<Result> {
  const defaults = { owner: repo.owner, repo: '.github' };
  const folder = `folder: object(expression: ${literal(`HEAD:${FORMS_FOLDER}`)}) { ${selection} }`;
  return {
    fields: [repository(repo, folder), repository(defaults, `isPrivate ${folder}`)],
    needs: 'contents: read',
    // Most owners have no such repository, and any token can read a public one.
    tolerate: ({ type = '', path = [] }) =>
      String(path[0]).endsWith('_1') && ['NOT_FOUND', 'FORBIDDEN'].includes(type),
    read(answers) {
      const [own, owners] = answers as readonly [FolderNode, FolderNode | null];
      return own.folder || !owners || owners.isPrivate ? read(own.folder) : read(owners.folder, defaults);
    },
  };
}

/** The files of the issue forms that GitHub offers in a repository, for `readForms`. */
export const formsLookup = (github: GitHub, repo: Repo): Lookup<TextFile[]> =>
  folderLookup(
    repo,
    '... on Tree { entries { name object { ... on Blob { oid byteSize isTruncated text } } } }',
    async (folder, inheritedFrom) => {
      const files: TextFile[] = [];
      const prefix = inheritedFrom ? `${fullName(inheritedFrom)}/` : '';
      for (const { name, object } of folder?.entries ?? []) {
        if (!isFormFile(name)) continue;
        const lookup = fileLookup(github, inheritedFrom ?? repo, [`${prefix}${FORMS_FOLDER}/${name}`]);
        const file = await lookup.read([{ f0: object }], []);
        if (file) files.push(file);
      }
      return files;
    },
  );

/** A value that changes when any of those forms does. */
export const formsRevisionLookup = (repo: Repo): Lookup<string | undefined> =>
  folderLookup(repo, 'oid', (folder) => folder?.oid);
