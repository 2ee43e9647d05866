import { type Expression, type FunctionCall, type Node, ROOT, type Slot } from './syntax.js';
import { type DataReader, describe, type Fields, isList, isMap, isMissing, type Value } from './values.js';

type Jump = 'break' | 'continue' | undefined;

/** One rendering of a parsed template. */
export class Evaluator {
  private readonly variables = new Map<Slot, Value>();
  private output = '';

  constructor(
    private readonly reader: DataReader,
    private readonly names: Fields,
  ) {}

  render(nodes: readonly Node[], data: Value): string {
    this.variables.set(ROOT, data);
    this.body(nodes, data);
    return this.output;
  }

  private body(nodes: readonly Node[], dot: Value): Jump {
    for (const node of nodes) {
      const jump = this.node(node, dot);
      if (jump) return jump;
    }
    return undefined;
  }

  private node(node: Node, dot: Value): Jump {
    const { reader } = this;
    reader.step();
    switch (node.kind) {
      case 'text':
        reader.line = node.line;
        this.write(node.text);
        return undefined;
      case 'action': {
        const value = this.value(node.pipeline, dot);
        if (node.pipeline.slots.length === 0) this.write(reader.text(value));
        return undefined;
      }
      case 'if':
      case 'with':
        for (const { pipeline, body } of node.branches) {
          const value = this.value(pipeline, dot);
          if (reader.isTrue(value)) return this.body(body, node.kind === 'with' ? value : dot);
        }
        return this.body(node.otherwise, dot);
      case 'range':
        return this.range(node, dot);
      default:
        return node.kind;
    }
  }

  private range({ pipeline, body, otherwise }: Extract<Node, { kind: 'range' }>, dot: Value): Jump {
    const { slots } = pipeline;
    let empty = true;
    for (const [key, item] of this.entries(this.value(pipeline, dot), slots.length)) {
      empty = false;
      this.reader.step();
      slots.forEach((slot, at) => this.variables.set(slot, at === slots.length - 1 ? item : key));
      if (this.body(body, item) === 'break') break;
    }
    return empty ? this.body(otherwise, dot) : undefined;
  }

  /** One at a time, so that a loop pays only for the turns that it takes. */
  private *entries(value: Value, variables: number): Iterable<readonly [Value, Value]> {
    const { reader } = this;
    if (isList(value)) yield* value.entries();
    else if (isMap(value)) for (const key of reader.keys(value)) yield [key, reader.entry(value, key)];
    else if (typeof value === 'number') {
      if (variables > 1) throw reader.error('A range over a number has one variable. Remove the other.');
      const end = reader.integer(value, 'range');
      for (let at = 0; at < end; at++) yield [at, at];
    } else if (!isMissing(value)) {
      throw reader.error(`range cannot use ${describe(value)}. Give it a list, such as split makes of text.`);
    }
  }

  private value(expression: Expression, dot: Value): Value {
    const { reader } = this;
    reader.step();
    switch (expression.kind) {
      case 'literal':
        return expression.value;
      case 'dot':
        return dot;
      case 'variable':
        return this.variables.get(expression.slot);
      case 'placeholder':
        return reader.entry(this.names, expression.name);
      case 'fields': {
        const owner = this.value(expression.of, dot);
        reader.line = expression.line;
        return expression.keys.reduce((value: Value, key) => reader.field(value, key), owner);
      }
      case 'call':
        return this.call(expression, dot);
      case 'pipeline': {
        reader.line = expression.line;
        let value = this.value(expression.first, dot);
        for (const call of expression.rest) value = this.call(call, dot, { kind: 'literal', value });
        for (const slot of expression.slots) this.variables.set(slot, value);
        return value;
      }
    }
  }

  private call({ builtin, args, line }: FunctionCall, dot: Value, piped?: Expression): Value {
    const { reader } = this;
    const values: Value[] = [];
    // All arguments are charged to the budget first, because `and` and `or` may return before evaluating them all.
    reader.step(args.length);
    for (const arg of piped ? [...args, piped] : args) {
      const value = this.value(arg, dot);
      if (builtin.stopsAt === reader.isTrue(value)) return value;
      values.push(value);
    }
    reader.line = line;
    for (const value of values) if (typeof value === 'string') reader.process(value.length);
    const result = builtin.run(reader, values);
    if (typeof result === 'string') reader.allow(result.length);
    return result;
  }

  private write(text: string): void {
    this.reader.allow(this.output.length + text.length, 'The output');
    this.output += text;
  }
}
