import type { Form } from '../../form/form.js';
import type { TextFile } from '../../text/file.js';
import { type Path, readYaml } from '../../text/yaml.js';
import type { Project } from '../project.js';
import type { FindingCollector, FileLine } from './finding.js';

/** What the check of a config file may look at besides that file, and where it reports. */
export interface ConfigCheckContext {
  readonly findings: FindingCollector;
  /** Unset for a file that is checked apart from any repository. */
  readonly project?: Project;
  readonly forms: readonly Form[];
}

/** A config file that has passed its schema. `at` gives the line of a key. */
export interface LoadedConfig<Value> {
  readonly file: TextFile;
  readonly config: Value;
  at(...path: Path): FileLine;
}

export function loadedConfig<Value>(file: TextFile, config: Value): LoadedConfig<Value> {
  const document = readYaml(file);
  return { file, config, at: (...path) => ({ file: file.path, line: document.lineOf(path) }) };
}
