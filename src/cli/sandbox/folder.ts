import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { decode } from '../../text/decode.js';
import { InvalidFile, MAX_FILE_BYTES } from '../../text/file.js';
import { globMatches } from '../../text/glob.js';
import { isMapping, readYaml, type Yaml } from '../../text/yaml.js';
import { usageError } from '../terminal.js';

/** Files' contents, by path from the repository's root. */
export type RepoFiles = ReadonlyMap<string, Buffer>;

/** Above Docket's own limit, so that a config which is too large gets Docket's own error. */
const MAX_BYTES = 2 * MAX_FILE_BYTES;

/** A repository's `.github/`, its CODEOWNERS, and the files that its configs name, such as a chart's values. */
export function readFolder(root: string): RepoFiles {
  if (!statSync(join(root, '.github'), { throwIfNoEntry: false })?.isDirectory())
    throw usageError(
      `There is no .github folder in ${root}. Run this at the root of a repository, or run "docket init" first.`,
    );
  const files = new Map<string, Buffer>();
  const add = (path: string): void => {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (stats?.isFile() && stats.size <= MAX_BYTES) files.set(path, readFileSync(join(root, path)));
  };
  const inside = (folder: string): string[] =>
    readdirSync(join(root, folder), { withFileTypes: true })
      .filter(({ name }) => name !== 'node_modules')
      .flatMap((entry) =>
        entry.isDirectory() ? inside(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
      );

  inside('.github').forEach(add);
  const named = valuesUnder(files, ['path', 'config_path', 'body_file', 'form', 'schema']);
  for (const pattern of ['CODEOWNERS', 'docs/CODEOWNERS', ...named]) expand(root, pattern).forEach(add);
  return files;
}

/** The paths below `root` that a template such as `charts/{{environment}}/values.yaml` could give. */
function expand(root: string, template: string): string[] {
  const names = posix.normalize(template.replace(/\{\{.*?\}\}/g, '*')).split('/');
  if (template.includes('${{')) return [];
  return names.reduce(
    (folders, pattern) =>
      folders
        .filter((folder) => statSync(join(root, folder), { throwIfNoEntry: false })?.isDirectory())
        .flatMap((folder) =>
          readdirSync(join(root, folder))
            .filter((name) => globMatches(pattern, name))
            .map((name) => posix.join(folder, name)),
        ),
    ['.'],
  );
}

/** Every text under one of these keys, in any YAML file. A file that is broken has none, and its run says why. */
export function valuesUnder(files: RepoFiles, keys: readonly string[]): string[] {
  const walk = (value: Yaml | undefined, key: string): string[] => {
    if (Array.isArray(value)) return value.flatMap((item) => walk(item, key));
    if (isMapping(value)) return Object.entries(value).flatMap(([name, inner]) => walk(inner, name));
    return typeof value === 'string' && keys.includes(key) ? [value] : [];
  };
  const texts = [...files].flatMap(([path, bytes]) => {
    try {
      return /\.ya?ml$/i.test(path) ? walk(readYaml({ path, text: decode(bytes) }).value, '') : [];
    } catch (error) {
      if (error instanceof InvalidFile) return [];
      throw error;
    }
  });
  return [...new Set(texts)];
}
