import { count } from '../markdown.js';
import { nearest, suggest } from '../nearest.js';
import { quoted } from './error.js';
import { FUNCTIONS } from './functions.js';
import type { Token } from './lexer.js';
import { numberOf, stringOf } from './literals.js';
import type { VariableScope } from './scope.js';
import type { Expression, FunctionCall, PipelineNode } from './syntax.js';
import type { Tokens } from './tokens.js';

const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['nil', null],
]);
const KEYWORDS = ['if', 'else', 'end', 'range', 'with', 'break', 'continue'];

const endsCommand = ({ kind, text }: Token): boolean => kind === 'close' || text === '|' || text === ')';

/** Parses what stands inside an action: `$x := first | second (inner .Field)`. */
export class PipelineParser {
  constructor(
    private readonly tokens: Tokens,
    private readonly scope: VariableScope,
    private readonly names: ReadonlySet<string>,
  ) {}

  pipeline(inRange = false): PipelineNode {
    const { tokens, scope } = this;
    const { kind, line } = tokens.peek();
    const variables: string[] = [];
    if (kind === 'variable' && [':=', '=', ','].includes(tokens.peek(1).text))
      variables.push(tokens.take().text);
    if (inRange && variables.length > 0 && tokens.peek(1).kind === 'variable' && tokens.accept(',')) {
      variables.push(tokens.take().text);
    }
    const declares = variables.length > 0 && tokens.accept(':=');
    if (variables.length > 0 && !declares && !tokens.accept('=')) {
      throw tokens.unexpected(tokens.peek(), 'Write "$x := value", or "range $i, $x := list".');
    }
    const first = this.command();
    const rest: FunctionCall[] = [];
    while (tokens.accept('|')) rest.push(this.call(tokens.take(), 1));
    const slots = variables.map((name) => (declares ? scope.declare(name) : scope.find(name)));
    return { kind: 'pipeline', slots, first, rest, line };
  }

  private command(): Expression {
    const { tokens } = this;
    const head = tokens.peek();
    // A placeholder may share a function's name: alone it is the placeholder.
    const isPlaceholder =
      this.names.has(head.text) && (endsCommand(tokens.peek(1)) || !tokens.peek(1).spaced);
    if (FUNCTIONS.has(head.text) && !isPlaceholder) return this.call(tokens.take(), 0);
    const operand = this.operand();
    if (endsCommand(tokens.peek())) return operand;
    throw tokens.unexpected(tokens.peek(), 'Only a function takes arguments: put one first, or add "}}".');
  }

  private call(name: Token, piped: number): FunctionCall {
    const { tokens } = this;
    const builtin = FUNCTIONS.get(name.text);
    if (!builtin) {
      throw tokens.unexpected(
        name,
        `A function must follow "|". ${suggest(name.text, [...FUNCTIONS.keys()])}`,
      );
    }
    const args: Expression[] = [];
    while (!endsCommand(tokens.peek())) {
      if (!tokens.peek().spaced) throw tokens.unexpected(tokens.peek(), 'Separate arguments with spaces.');
      args.push(this.operand());
    }
    const given = args.length + piped;
    if (given >= builtin.least && given <= builtin.most)
      return { kind: 'call', builtin, args, line: name.line };
    const detail = `${name.text} cannot take ${count(given, 'argument')}. Write "${name.text} ${builtin.usage}".`;
    throw tokens.location.error(detail, name.line);
  }

  private operand(): Expression {
    const { tokens } = this;
    const { kind, line } = tokens.peek();
    const of = kind === 'field' ? { kind: 'dot' as const } : this.term(tokens.take());
    if (kind === 'dot' || of.kind === 'literal') return of;
    const keys = kind === 'field' ? [tokens.take().text.slice(1)] : [];
    while (tokens.peek().kind === 'field' && !tokens.peek().spaced) keys.push(tokens.take().text.slice(1));
    return keys.length > 0 ? { kind: 'fields', of, keys, line } : of;
  }

  private term(token: Token): Expression {
    const { tokens } = this;
    const { kind, text, line } = token;
    if (kind === 'dot') return { kind };
    if (kind === 'variable') return { kind, slot: this.scope.find(text) };
    if (kind === 'number') return { kind: 'literal', value: numberOf(text, tokens.location) };
    if (kind === 'string') return { kind: 'literal', value: stringOf(text, tokens.location) };
    if (kind === 'word') return this.word(token);
    if (text !== '(') throw tokens.unexpected(token, 'Put a value before it, such as a field.');
    const inner = tokens.nested(() => this.pipeline());
    if (!tokens.accept(')')) throw tokens.location.error('This "(" is not closed. Add ")".', line);
    return inner;
  }

  private word(token: Token): Expression {
    const { tokens, names } = this;
    const { text } = token;
    if (CONSTANTS.has(text)) return { kind: 'literal', value: CONSTANTS.get(text) };
    if (names.has(text)) return { kind: 'placeholder', name: text };
    if (FUNCTIONS.has(text))
      throw tokens.unexpected(token, 'Put the function and its arguments in parentheses.');
    if (KEYWORDS.includes(text)) throw tokens.unexpected(token, 'It must come first after "{{".');
    const known = [...names, ...FUNCTIONS.keys()];
    const advice = suggest(text, nearest(text, [...known, ...KEYWORDS]) ? [...known, ...KEYWORDS] : known);
    const hint = /^\p{Lu}/u.test(text) ? ' A field starts with a dot.' : '';
    throw tokens.location.error(`There is no function or placeholder ${quoted(text)}. ${advice}${hint}`);
  }
}
