import { Failure } from '../failure.js';
import { oneLine, shorten } from '../markdown.js';

export class TemplateError extends Failure {
  constructor(
    name: string,
    readonly line: number,
    readonly detail: string,
  ) {
    super('invalid_template', `${name}:${line}: ${detail}`);
  }
}

/** The line that is being read or run, so that code at any depth can name it. */
export class SourceLocation {
  line = 1;

  constructor(private readonly name: string) {}

  error(detail: string, line = this.line): TemplateError {
    return new TemplateError(this.name, line, detail);
  }
}

/** A piece of a template or of its data, short enough for a message. */
export const quoted = (text: string): string => `"${oneLine(shorten(text, 60))}"`;
