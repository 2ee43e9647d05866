import { type Document, parseDocument } from 'yaml';
import type { Project } from '../project.js';
import type { InitOptions } from './options.js';
import type { Questions } from './questions.js';

/** An example's files while `docket init` adapts them, with what it needs to do so. */
export interface InitContext {
  readonly files: Map<string, string>;
  /** What the user still has to know or do. */
  readonly notes: string[];
  readonly questions: Questions;
  readonly options: InitOptions;
  readonly project: Project;
}

/** Changes each YAML file whose path matches, keeping its comments and layout. */
export function editYaml(
  files: InitContext['files'],
  paths: RegExp,
  change: (document: Document) => unknown,
): void {
  for (const [path, text] of [...files].filter(([path]) => paths.test(path))) {
    const document = parseDocument(text);
    const written = (): string =>
      document.toString({ lineWidth: 0, flowCollectionPadding: false, singleQuote: true });
    const before = written();
    change(document);
    if (written() !== before) files.set(path, written());
  }
}
