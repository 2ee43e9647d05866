import type { LinkedRecord } from '../record/links.js';
import { type Column, columnsOf } from './columns.js';
import { controlsFor, type SetQuery } from './controls.js';
import type { Collection, Data } from './data.js';
import { type Child, fill, h, heading } from './dom.js';
import { newButton } from './parts.js';
import { matching, sorted, sortingOf } from './query.js';
import { tableHref } from './routes.js';
import { counted, figure } from './words.js';

/** Only one page is ever in the document, which is why 10,000 records are as quick as 100. */
const PAGE_SIZE = 50;

export function table(data: Data, collection: Collection, query: URLSearchParams): Child {
  const { name, folder, records } = collection;
  const columns = columnsOf(data, collection);
  const orders = new Map<string, LinkedRecord[]>();
  let page = 1;

  const change: SetQuery = (values) => {
    for (const [key, value] of Object.entries({ page: '', ...values })) {
      if (value === '') query.delete(key);
      else query.set(key, value);
    }
    show();
    // Typing would otherwise leave a step in the history for each letter.
    history['q' in values ? 'replaceState' : 'pushState'](null, '', tableHref(folder, query));
  };
  const controls = controlsFor(collection, columns, query, change);
  const heads = columns.map((column) => {
    const button = h('button', { type: 'button' }, column.label);
    const cell = h('th', { scope: 'col', class: column.style }, button);
    button.addEventListener('click', () =>
      change({ sort: (cell.getAttribute('aria-sort') === 'ascending' ? '-' : '') + column.key }),
    );
    return { column, cell };
  });
  const [body, status, empty] = [
    h('tbody'),
    h('p', { role: 'status' }),
    h(
      'p',
      { class: 'empty' },
      records.length > 0 ? 'Nothing matches. Try fewer words or filters.' : 'None yet.',
    ),
  ];
  const turner = (text: string, by: number): HTMLElement => {
    const button = h('button', { type: 'button', class: 'button' }, text);
    button.addEventListener('click', () => {
      if (button.getAttribute('aria-disabled') === 'true') return;
      change({ page: page + by > 1 ? String(page + by) : '' });
      controls.element.scrollIntoView({ block: 'nearest' });
    });
    return button;
  };
  const [previous, next] = [turner('Previous', -1), turner('Next', 1)];
  const pager = h('nav', { 'aria-label': 'Pages' }, previous, next);

  function show(): void {
    const [sorting, key] = [sortingOf(query, columns), query.get('sort') ?? ''];
    if (sorting && !orders.has(key)) orders.set(key, sorted(records, sorting));
    const found = matching(orders.get(key) ?? records, query);
    const pages = Math.max(Math.ceil(found.length / PAGE_SIZE), 1);
    page = Math.min(Math.max(Math.trunc(Number(query.get('page'))) || 1, 1), pages);
    const [from, to] = [(page - 1) * PAGE_SIZE, Math.min(page * PAGE_SIZE, found.length)];

    controls.show(query);
    for (const { column, cell } of heads) {
      if (column === sorting?.column)
        cell.setAttribute('aria-sort', sorting.descending ? 'descending' : 'ascending');
      else cell.removeAttribute('aria-sort');
    }
    fill(
      body,
      found.slice(from, to).map((record) => rowOf(record, columns)),
    );
    fill(status, pages > 1 && `${figure(from + 1)}–${figure(to)} of `, counted(found.length, 'record'));
    previous.setAttribute('aria-disabled', String(page === 1));
    next.setAttribute('aria-disabled', String(page === pages));
    [pager.hidden, empty.hidden] = [pages === 1, found.length > 0];
  }

  show();
  const open = records.filter(({ state }) => state === 'open').length;
  return [
    heading(
      name,
      `${figure(open)} open, ${figure(records.length - open)} closed`,
      newButton(collection, 'primary'),
    ),
    controls.element,
    h(
      'div',
      { class: 'card sheet' },
      h(
        'div',
        { class: 'scroller' },
        h(
          'table',
          { 'aria-label': name, class: 'records' },
          h(
            'thead',
            {},
            h(
              'tr',
              {},
              heads.map(({ cell }) => cell),
            ),
          ),
          body,
        ),
      ),
      empty,
      h('div', { class: 'foot' }, status, pager),
    ),
  ];
}

const rowOf = (record: LinkedRecord, columns: readonly Column[]): HTMLElement =>
  h(
    'tr',
    {},
    columns.map(({ style, label, cell }) => h('td', { class: style, 'data-label': label }, cell(record))),
  );
