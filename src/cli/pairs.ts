import { InvalidArgumentError } from 'commander';

/** The values of a repeatable flag such as `--with name=value`. */
export type Pairs = readonly (readonly [name: string, value: string])[];

export function collectPairs(text: string, earlier: Pairs = []): Pairs {
  const [, name, value] = /^([^=]+)=([^]*)$/.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('Write it as name=value.');
  return [...earlier, [name.trim(), value]];
}
