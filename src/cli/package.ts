import { fileURLToPath } from 'node:url';
import { Project } from './project.js';

/** Docket's own files, in a checkout or wherever it is installed. */
const own = new Project(fileURLToPath(new URL('../..', import.meta.url)));

export const version = (): string =>
  (JSON.parse(own.read('package.json').text) as { version: string }).version;

/** A folder of examples/, each of which is laid out as a repository. */
export const example = (name: string): Project => new Project(`${own.root}examples/${name}`);

/** The texts in an example's `.github/`, by path. */
export function exampleFiles(name: string): Map<string, string> {
  const project = example(name);
  return new Map(project.list('.github', { recursive: true }).map((path) => [path, project.read(path).text]));
}
