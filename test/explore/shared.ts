import { createHash } from 'node:crypto';

/** Equal values become one object with a small number, so that states are quick to compare and cheap to keep. */
export type Shared<Value> = Value & { readonly key: number };

export function sharing<Value extends object>(
  spell: (value: Value) => unknown,
): (value: Value) => Shared<Value> {
  const known = new Map<string, Shared<Value>>();
  return (value) => {
    const hash = createHash('md5')
      .update(JSON.stringify(spell(value)))
      .digest('binary');
    return remembered(known, hash, () => ({ ...value, key: known.size }));
  };
}

export function remembered<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}
