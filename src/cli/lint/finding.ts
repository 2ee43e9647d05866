import { InvalidFile } from '../../text/file.js';
import { TemplateError } from '../../text/template/index.js';

export type LintRule =
  | 'config'
  | 'template'
  | 'form'
  | 'workflow'
  | 'input'
  | 'output'
  | 'permission'
  | 'trigger'
  | 'concurrency'
  | 'unmeetable'
  | 'hold'
  | 'dispatch';

export interface FileLine {
  readonly file: string;
  readonly line: number;
}

/** An `error` will fail a run or lose work. A `warning` may, depending on what the files do not show. */
export interface Finding extends FileLine {
  readonly severity: 'error' | 'warning';
  readonly rule: LintRule;
  readonly message: string;
  /** Unset where the message already says what is wanted. */
  readonly fix?: string;
}

const finding =
  (severity: Finding['severity']) =>
  (rule: LintRule, { file, line }: FileLine, message: string, fix?: string): Finding => ({
    file,
    line,
    severity,
    rule,
    message,
    fix,
  });

export const error = finding('error');
export const warning = finding('warning');

/** Splits one of the action's error messages, whose last sentence is the fix, into a finding. */
export function errorFromMessage(rule: LintRule, place: FileLine, text: string): Finding {
  const [, message = text.trim(), fix] = /^(.*[.?]) ([A-Z].*[.?])$/s.exec(text.trim()) ?? [];
  return error(rule, place, message, fix);
}

/** Turns an invalid file's or template's error into findings. Any other error is thrown again. */
export function findingsFromError(rule: LintRule, thrown: unknown, file: string): Finding[] {
  if (thrown instanceof TemplateError)
    return [errorFromMessage(rule, { file, line: thrown.line }, thrown.detail)];
  if (!(thrown instanceof InvalidFile)) throw thrown;
  return thrown.problems.map(({ line, message }) =>
    errorFromMessage(rule, { file: thrown.path, line }, message),
  );
}

/** Collects the findings, and the paths of the files that were checked. */
export class FindingCollector {
  readonly all: Finding[] = [];
  readonly files = new Set<string>();

  add(...found: readonly Finding[]): void {
    this.all.push(...found);
  }

  /**
   * Returns what `read` returns. If the file is invalid, adds its problems to the findings and returns
   * undefined.
   */
  tryRead<Value>(rule: LintRule, file: string, read: () => Value): Value | undefined {
    this.files.add(file);
    try {
      return read();
    } catch (thrown) {
      this.add(...findingsFromError(rule, thrown, file));
      return undefined;
    }
  }
}
