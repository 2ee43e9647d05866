export interface Reference {
  readonly type: string;
  readonly id: number;
}

export interface Graph {
  /** The records at either end of a link. */
  readonly nodes: readonly (Reference & { readonly title: string })[];
  readonly edges: readonly { readonly from: number; readonly field: string; readonly to: number }[];
  /** The links that lead nowhere yet. */
  readonly broken: readonly BrokenLink[];
}

export interface BrokenLink {
  readonly from: number;
  readonly field: string;
  readonly type: string;
  readonly value: string;
}
