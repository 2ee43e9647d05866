import { type Form, isNamed } from '../form/form.js';
import { digest } from '../state/block.js';
import { DAY } from '../text/time.js';
import type { RecordsConfig, TypeConfig } from './config.js';
import { isObject, ownValue } from './json.js';
import { PLAIN_WORD, suffixOf, TYPE_PREFIX, typeLabelOf } from './labels.js';
import { privateNamesOf } from './privacy.js';
import type { FieldSchema } from './schema.js';
import type { FieldKind } from './values.js';

/** The rules of one record type, from its config and its forms, with the defaults filled in. */
export interface TypeRules {
  readonly type: string;
  readonly folder: string;
  readonly forms: readonly Form[];
  /** With no `open` list, any status label counts. */
  readonly statuses: { readonly open?: readonly string[]; readonly closed: readonly string[] };
  readonly rawBody: boolean;
  readonly kinds: Readonly<Record<string, FieldKind>>;
  readonly schema?: FieldSchema;
  readonly links: readonly { readonly field: string; readonly to: string; readonly by?: string }[];
  readonly moderation: boolean;
  /** Each name that a private field goes by, as `normalizeName` gives it. */
  readonly privateNames: readonly string[];
  /** The `private` list as the config has it. */
  readonly listedPrivate: readonly string[];
  readonly submissions?: { readonly moderate: boolean; readonly signed: boolean; readonly limit?: Limit };
  readonly ranking?: TypeConfig['ranking'];
}

interface Limit {
  readonly per: string;
  readonly count: number;
  readonly every: number;
}

/** Part of every type's fingerprint. Raise it when a release changes how issues become records, to rebuild them all. */
const EDITION = 3;

/** A folder of this name would take the place of one of Docket's other files. */
export const RESERVED_FOLDER = /^(snapshots|receipts|graph|.*-summary|.*-ranking)$/;

export class Rulebook {
  /** The types that the config or a form names, sorted. A label alone makes a type too. */
  readonly declared: readonly string[];
  private readonly made = new Map<string, TypeRules>();

  constructor(
    readonly config: RecordsConfig,
    private readonly forms: readonly Form[],
    private readonly schemas: ReadonlyMap<string, FieldSchema> = new Map(),
  ) {
    const inForms = forms.flatMap(({ labels }) =>
      labels.flatMap((label) => suffixOf(label, TYPE_PREFIX) ?? []),
    );
    const named = new Set([...Object.keys(config.types ?? {}), ...inForms]);
    this.declared = [...named].filter((type) => this.usable(type)).sort();
  }

  /** Whether the type has a plain name, and a folder that is no other's. */
  usable(type: string): boolean {
    if (!PLAIN_WORD.test(type)) return false;
    const { folder } = this.of(type);
    const taken = Object.keys(this.config.types ?? {}).some(
      (other) => other !== type && this.of(other).folder === folder,
    );
    return !taken && !RESERVED_FOLDER.test(folder);
  }

  of(type: string): TypeRules {
    const rules = this.made.get(type) ?? this.make(type, ownValue(this.config.types ?? {}, type) ?? {});
    this.made.set(type, rules);
    return rules;
  }

  /** Changes when the type's issues have to be read again. Links, folders and rankings need only the records. */
  fingerprint(type: string): string {
    const { forms, statuses, rawBody, kinds, schema, moderation, submissions } = this.of(type);
    // An issue whose type changed still hides its former type's private fields, so every type's list matters.
    const privateNames = this.declared.flatMap((other) => this.of(other).privateNames);
    const parts = [forms.map(({ fields }) => fields), statuses, rawBody, kinds, schema?.source, moderation];
    const hidden = [this.of(type).privateNames, privateNames, this.declared.includes(type)];
    return digest(JSON.stringify([EDITION, ...parts, ...hidden, submissions?.limit?.per]));
  }

  private make(type: string, config: TypeConfig): TypeRules {
    const { form: named, ranking, submissions } = config;
    const forms = this.forms.filter((form) =>
      named === undefined ? typeLabelOf(form, type) !== undefined : isNamed(form, named),
    );
    return {
      type,
      folder: config.folder ?? `${type}s`,
      forms,
      statuses: statusesOf(config.statuses),
      rawBody: config.raw_body ?? false,
      kinds: { ...(ranking && { [ranking.by]: 'number' }), ...config.fields },
      schema: this.schemas.get(type),
      links: Object.entries(config.links ?? {}).map(([field, link]) =>
        typeof link === 'string' ? { field, to: link } : { field, ...link },
      ),
      moderation: config.moderation ?? this.config.moderation ?? true,
      privateNames: privateNamesOf(config.private ?? [], forms),
      listedPrivate: config.private ?? [],
      submissions: submissions ? submissionsOf(submissions === true ? {} : submissions) : undefined,
      ranking,
    };
  }
}

/** The keys that a type's `fields` and `schema` name. */
export function describedKeys({ kinds, schema }: TypeRules): string[] {
  const properties = schema?.source.properties;
  return Object.keys({ ...kinds, ...(isObject(properties) && properties) });
}

function statusesOf(given: TypeConfig['statuses'] = {}): TypeRules['statuses'] {
  const { open, closed = ['done'] } = Array.isArray(given)
    ? { open: given.slice(0, -1), closed: given.slice(-1) }
    : given;
  const plain = (status: string): string => suffixOf(status, 'status:') ?? status.toLowerCase();
  return { open: open?.map(plain), closed: closed.map(plain) };
}

function submissionsOf(
  config: Exclude<TypeConfig['submissions'], boolean | undefined>,
): TypeRules['submissions'] {
  const { moderate = false, signed = false, limit } = config;
  return {
    moderate,
    signed,
    limit: limit && { per: limit.per, count: limit.count ?? 1, every: limit.every ?? DAY },
  };
}
