import type { Budget } from './budget.js';
import { quoted, type TemplateError } from './error.js';
import type { Token } from './lexer.js';

/** The parsers' position among the tokens, and how deep they have gone. */
export class Tokens {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    readonly location: Budget,
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? { kind: 'eof', text: '', line: this.location.line, spaced: false };
  }

  take(): Token {
    const token = this.peek();
    this.at++;
    this.location.line = token.line;
    return token;
  }

  /** Takes the next token of an action if it is this word or mark. */
  accept(text: string): boolean {
    const found = this.peek().text === text;
    if (found) this.take();
    return found;
  }

  close(): void {
    const token = this.take();
    if (token.kind !== 'close') throw this.unexpected(token, 'Remove it, or put "}}" before it.');
  }

  unexpected(token: Token, fix: string): TemplateError {
    return this.location.error(`${quoted(token.text)} is not expected here. ${fix}`, token.line);
  }

  nested<Result>(parse: () => Result): Result {
    this.location.nest(++this.depth);
    const result = parse();
    this.depth--;
    return result;
  }
}
