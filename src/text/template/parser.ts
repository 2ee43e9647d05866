import { Budget } from './budget.js';
import { lex } from './lexer.js';
import { PipelineParser } from './pipelines.js';
import { VariableScope } from './scope.js';
import type { Branch, Node, PipelineNode } from './syntax.js';
import { Tokens } from './tokens.js';

export function parse(name: string, text: string, names: readonly string[]): Node[] {
  const location = new Budget(name);
  location.allow(text.length, 'The template');
  return new Parser(new Tokens(lex(text, location), location), new Set(names)).template();
}

/** Parses text, actions and the blocks that they form. */
class Parser {
  private readonly scope: VariableScope;
  private readonly pipelines: PipelineParser;
  private loops = 0;

  constructor(
    private readonly tokens: Tokens,
    names: ReadonlySet<string>,
  ) {
    this.scope = new VariableScope(tokens.location);
    this.pipelines = new PipelineParser(tokens, this.scope, names);
  }

  template(): Node[] {
    const nodes = this.body();
    if (this.tokens.peek().kind === 'eof') return nodes;
    throw this.tokens.unexpected(this.tokens.peek(1), 'No if, range or with is open. Remove it.');
  }

  /** Stops before an `else`, an `end` or the end of the text. */
  private body(): Node[] {
    const { tokens } = this;
    return this.scope.within(() => {
      const nodes: Node[] = [];
      while (tokens.peek().kind !== 'eof' && !this.isAt('else') && !this.isAt('end')) {
        const { kind, text, line } = tokens.take();
        nodes.push(kind === 'text' ? { kind, text, line } : this.action());
      }
      return nodes;
    });
  }

  private action(): Node {
    const { tokens } = this;
    const { text: kind, line } = tokens.peek();
    switch (kind) {
      case 'if':
      case 'with':
      case 'range':
        tokens.take();
        return tokens.nested(() => this.scope.within(() => this.block(kind, line)));
      case 'break':
      case 'continue':
        if (this.loops === 0) throw tokens.unexpected(tokens.peek(), 'Use it only inside a range.');
        tokens.take();
        tokens.close();
        return { kind };
      case 'define':
      case 'template':
      case 'block':
        throw tokens.location.error(`"${kind}" is not supported. Write the text out where it is used.`, line);
      default:
        return { kind: 'action', pipeline: this.pipeline() };
    }
  }

  private block(kind: 'if' | 'with' | 'range', line: number): Node {
    const { tokens } = this;
    const first = this.branch(kind === 'range');
    const branches = [first];
    let otherwise: Node[] | undefined;
    while (!otherwise && this.enter('else')) {
      if (kind !== 'range' && tokens.accept(kind)) branches.push(this.branch(false));
      else {
        tokens.close();
        otherwise = this.body();
      }
    }
    if (this.isAt('else'))
      throw tokens.unexpected(tokens.peek(1), `This ${kind} has had its last else. Remove one.`);
    if (!this.enter('end')) throw tokens.location.error(`This ${kind} is not closed. Add {{end}}.`, line);
    tokens.close();
    otherwise ??= [];
    return kind === 'range' ? { kind, ...first, otherwise } : { kind, branches, otherwise };
  }

  private branch(loops: boolean): Branch {
    const pipeline = this.pipeline(loops);
    if (loops) this.loops++;
    const body = this.body();
    if (loops) this.loops--;
    return { pipeline, body };
  }

  private pipeline(inRange = false): PipelineNode {
    const pipeline = this.pipelines.pipeline(inRange);
    this.tokens.close();
    return pipeline;
  }

  private isAt(keyword: string): boolean {
    return this.tokens.peek().kind === 'open' && this.tokens.peek(1).text === keyword;
  }

  private enter(keyword: string): boolean {
    if (!this.isAt(keyword)) return false;
    this.tokens.take();
    return this.tokens.accept(keyword);
  }
}
