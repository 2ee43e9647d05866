/** Values as bytes, with integers as LEB128. As JSON, 3,000 positions would not fit in an issue. */

export interface Codec<Value> {
  write(value: Value, bytes: number[]): void;
  read(next: () => number): Value;
}

/** A whole number from zero up. It is encoded by arithmetic, because bit operators stop at 32 bits. */
export const natural: Codec<number> = {
  write(value, bytes) {
    if (!Number.isSafeInteger(value) || value < 0) throw new RangeError(`The ledger cannot hold ${value}.`);
    for (; value >= 128; value = Math.floor(value / 128)) bytes.push(128 + (value % 128));
    bytes.push(value);
  },
  read(next) {
    for (let [value, scale] = [0, 1]; ; scale *= 128) {
      const byte = next();
      value += (byte % 128) * scale;
      if (byte < 128) return value;
    }
  },
};

export const converted = <Value, Stored>(
  codec: Codec<Stored>,
  store: (value: Value) => Stored,
  restore: (stored: Stored) => Value,
): Codec<Value> => ({
  write: (value, bytes) => codec.write(store(value), bytes),
  read: (next) => restore(codec.read(next)),
});

export const integer = converted<number, number>(
  natural,
  (value) => (value < 0 ? -2 * value - 1 : 2 * value),
  (stored) => (stored % 2 === 1 ? -(stored + 1) / 2 : stored / 2),
);

export const boolean = converted<boolean, number>(natural, Number, Boolean);

export const oneOf = <Option>(options: readonly Option[]): Codec<Option> =>
  converted(
    natural,
    (option) => options.indexOf(option),
    (index) => options[index] as Option,
  );

export const list = <Item>(item: Codec<Item>): Codec<Item[]> => ({
  write(items, bytes) {
    natural.write(items.length, bytes);
    for (const value of items) item.write(value, bytes);
  },
  read: (next) => Array.from({ length: natural.read(next) }, () => item.read(next)),
});

export const text: Codec<string> = {
  write(value, bytes) {
    natural.write(Buffer.byteLength(value), bytes);
    bytes.push(...Buffer.from(value));
  },
  read: (next) => Buffer.from(Array.from({ length: natural.read(next) }, next)).toString(),
};

/** The fields are stored in the order given, without their names. */
export function record<Value>(fields: { readonly [Key in keyof Value]-?: Codec<Value[Key]> }): Codec<Value> {
  const codecs = Object.entries(fields) as [keyof Value, Codec<Value[keyof Value]>][];
  return {
    write(value, bytes) {
      for (const [key, codec] of codecs) codec.write(value[key], bytes);
    },
    read: (next) => Object.fromEntries(codecs.map(([key, codec]) => [key, codec.read(next)])) as Value,
  };
}

export function union<Value extends { readonly kind: string }>(members: {
  readonly [Kind in Value['kind']]: Codec<Omit<Extract<Value, { kind: Kind }>, 'kind'>>;
}): Codec<Value> {
  const kinds = oneOf(Object.keys(members) as Value['kind'][]);
  const memberOf = (kind: Value['kind']): Codec<object> => members[kind];
  return {
    write(value, bytes) {
      kinds.write(value.kind, bytes);
      memberOf(value.kind).write(value, bytes);
    },
    read(next) {
      const kind = kinds.read(next);
      return { kind, ...memberOf(kind).read(next) } as Value;
    },
  };
}

export function bytesOf<Value>(codec: Codec<Value>, value: Value): number[] {
  const bytes: number[] = [];
  codec.write(value, bytes);
  return bytes;
}

export const pack = <Value>(codec: Codec<Value>, value: Value): string =>
  Buffer.from(bytesOf(codec, value)).toString('base64');

export function unpack<Value>(codec: Codec<Value>, packed: string): Value {
  const bytes = Buffer.from(packed, 'base64');
  let offset = 0;
  return codec.read(() => bytes.readUInt8(offset++));
}
