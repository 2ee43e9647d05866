/** The data that the dashboard's page embeds for its script. */
export interface Manifest {
  readonly title: string;
  readonly url: string;
  readonly types: readonly TypeManifest[];
  /** The snapshots that the page shows, by path. Null stands for one that the script must fetch. */
  readonly files: Readonly<Record<string, object | null>>;
}

export interface TypeManifest {
  readonly type: string;
  readonly folder: string;
  readonly newUrl: string;
  readonly statuses: { readonly open: readonly string[]; readonly closed: readonly string[] };
  /** The fields of the type's forms. A type with no form has whatever fields its records have. */
  readonly fields: readonly { readonly key: string; readonly label: string; readonly long: boolean }[];
}

/** `snapshots/<folder>-ranking.json`. */
export interface Ranking {
  readonly by: string;
  readonly per: string | null;
  readonly order: 'desc' | 'asc';
  readonly entries: readonly RankingEntry[];
}

export interface RankingEntry {
  readonly rank: number;
  readonly id: number;
  /** The value of the field `per`, else the record's title. */
  readonly name: string;
  readonly value: number;
}
