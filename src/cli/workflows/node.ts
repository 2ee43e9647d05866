import { YamlObjectReader } from '@actions/workflow-parser/workflows/yaml-object-reader';
import { isBoolean, isNumber, isString } from '@actions/workflow-parser';
import type { TemplateToken } from '@actions/workflow-parser/templates/tokens/template-token';

/** A value in a workflow file. A string keeps its `${{ }}` expressions. */
export type WorkflowValue = string | number | boolean | null | readonly WorkflowValue[] | ValueMap;
export interface ValueMap {
  readonly [key: string]: WorkflowValue;
}

export const isMap = (value: WorkflowValue | undefined): value is ValueMap =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isList = (value: WorkflowValue | undefined): value is readonly WorkflowValue[] =>
  Array.isArray(value);

/** A value with its line number, and likewise for its entries and items. A map's entry has the line of its key. */
export class WorkflowNode {
  constructor(
    readonly line: number,
    readonly value: WorkflowValue,
    readonly entries: ReadonlyMap<string, WorkflowNode> = new Map(),
    readonly items: readonly WorkflowNode[] = [],
  ) {}

  get(key: string): WorkflowNode | undefined {
    return this.entries.get(key);
  }

  /** Empty for anything but a scalar. */
  get text(): string {
    return typeof this.value === 'object' ? '' : String(this.value);
  }

  /** A list's items, of which a single one may be written bare. */
  get list(): readonly WorkflowNode[] {
    return isList(this.value) ? this.items : this.value === null ? [] : [this];
  }
}

/**
 * The parser's own model drops `with` and `permissions`, and leaves the indentation in a block that holds an
 * expression. So values come from the reader beneath it. The text must have passed the parser.
 */
export function parseNodes(text: string): WorkflowNode {
  const reader = new YamlObjectReader(undefined, text);
  const read = (keyLine?: number): WorkflowNode => {
    const literal = reader.allowLiteral();
    if (literal) return new WorkflowNode(keyLine ?? literal.line ?? 1, scalarOf(literal));
    const sequence = reader.allowSequenceStart();
    if (sequence) {
      const items: WorkflowNode[] = [];
      while (!reader.allowSequenceEnd()) items.push(read());
      const values = items.map(({ value }) => value);
      return new WorkflowNode(keyLine ?? sequence.line ?? 1, values, undefined, items);
    }
    const mapping = reader.allowMappingStart();
    if (!mapping) return new WorkflowNode(keyLine ?? 1, null);
    const entries = new Map<string, WorkflowNode>();
    while (!reader.allowMappingEnd()) {
      const key = read();
      entries.set(key.text, read(key.line));
    }
    const values = Object.fromEntries([...entries].map(([key, { value }]) => [key, value]));
    return new WorkflowNode(keyLine ?? mapping.line ?? 1, values, entries);
  };
  reader.validateStart();
  return read();
}

const scalarOf = (token: TemplateToken): WorkflowValue =>
  isString(token) || isNumber(token) || isBoolean(token) ? token.value : null;
