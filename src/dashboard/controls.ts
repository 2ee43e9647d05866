import type { Column } from './columns.js';
import type { Collection } from './data.js';
import { h } from './dom.js';
import { tally } from './facets.js';
import { FACET_NAMES } from './query.js';
import { titled } from './words.js';

/** Sets keys of the query. An empty value removes its key. */
export type SetQuery = (values: Readonly<Record<string, string>>) => void;

export interface Controls {
  readonly element: HTMLElement;
  /** Makes them show a query. */
  show(query: URLSearchParams): void;
}

/** They are made once for a table, so that the focus stays where it is while the rows change. */
export function controlsFor(
  collection: Collection,
  columns: readonly Column[],
  query: URLSearchParams,
  change: SetQuery,
): Controls {
  const label = `Search ${collection.name.toLowerCase()}`;
  const search = h('input', {
    type: 'search',
    name: 'q',
    placeholder: label,
    'aria-label': label,
    'aria-keyshortcuts': '/',
    autocomplete: 'off',
  });
  const option = (value: string, text: string): HTMLElement => h('option', { value }, text);

  const filters = FACET_NAMES.flatMap((facet) => {
    const [counts, asked] = [new Map(tally(collection, facet)), query.get(facet)];
    if (asked !== null && !counts.has(asked)) counts.set(asked, 0);
    if (asked === null && [...counts.values()].every((amount) => amount === collection.records.length))
      return [];
    const spelled = (value: string): string =>
      facet === 'label' || facet === 'assignee' ? value : titled(value);
    return h(
      'select',
      { name: facet, 'aria-label': titled(facet) },
      option('', `Any ${facet}`),
      [...counts.keys()].map((value) => option(value, spelled(value))),
    );
  });
  // On a phone the rows are cards, with no headings to sort by.
  const sort = h(
    'select',
    { name: 'sort', 'aria-label': 'Sort by', class: 'on-phones' },
    option('', 'Latest first'),
    columns.map(({ key, label }) => [option(key, `${label} ↑`), option(`-${key}`, `${label} ↓`)]),
  );

  const inputs = [search, ...filters, sort];
  for (const input of inputs) input.addEventListener('input', () => change({ [input.name]: input.value }));
  const clear = h('button', { type: 'button', class: 'button' }, 'Clear');
  clear.addEventListener('click', () => {
    change(Object.fromEntries(['q', ...FACET_NAMES].map((name) => [name, ''])));
    search.focus();
  });
  return {
    element: h('div', { class: 'controls', role: 'search' }, inputs, clear),
    show(query) {
      for (const input of inputs) {
        const value = query.get(input.name) ?? '';
        if (input.value !== value) input.value = value;
        input.classList.toggle('set', value !== '');
      }
      clear.hidden = !['q', ...FACET_NAMES].some((name) => query.has(name));
    },
  };
}
