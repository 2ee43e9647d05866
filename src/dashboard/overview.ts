import type { BrokenLink } from '../record/graph.js';
import { activityChart, priorityChart, statusChart } from './charts.js';
import { type Collection, collectionFor, type Data, labelOf } from './data.js';
import { card, type Child, h, heading } from './dom.js';
import { leaderboard } from './leaderboard.js';
import { lines, newButton, recordLine, time } from './parts.js';
import { tableHref } from './routes.js';
import { counted, figure } from './words.js';

export function overview(data: Data): Child {
  const records = [...data.byId.values()].sort((a, b) =>
    a.updatedAt === b.updatedAt ? b.id - a.id : a.updatedAt < b.updatedAt ? 1 : -1,
  );
  const [newest] = records;
  const open = records.filter(({ state }) => state === 'open').length;
  const links = records.reduce((total, { backlinks = [] }) => total + backlinks.length, 0);
  const figures = {
    Records: records.length,
    Open: open,
    Closed: records.length - open,
    ...(links > 0 && { Links: links }),
  };
  const broken = ({ from, field, type, value }: BrokenLink): HTMLElement => {
    const record = data.byId.get(from);
    const label = labelOf(collectionFor(data, record?.type ?? ''), field);
    return record ? recordLine(data, record, `${label}: no ${type} is called “${value}”`) : h('li');
  };
  return [
    heading('Overview', newest ? ['Last change on ', time(newest.updatedAt)] : 'There are no records yet.'),
    h(
      'dl',
      { class: 'figures' },
      Object.entries(figures).map(([name, amount]) =>
        h('div', { class: 'card' }, h('dt', {}, name), h('dd', {}, figure(amount))),
      ),
    ),
    h(
      'div',
      { class: 'grid' },
      data.collections.map((collection) => [leaderboard(data, collection), summary(collection)]),
      newest && card('Activity', activityChart(records, Date.parse(newest.updatedAt))),
      newest &&
        card(
          'Latest changes',
          lines(records.slice(0, 5), (record) => recordLine(data, record, time(record.updatedAt))),
        ),
      data.broken.length > 0 && card('Links that lead nowhere', lines(data.broken, broken)),
    ),
  ];
}

function summary(collection: Collection): HTMLElement {
  const { records, name, folder } = collection;
  const ranked = records.some(({ priority }) => priority !== null);
  return h(
    'section',
    { class: ranked ? 'card wide' : 'card' },
    h(
      'div',
      { class: 'bar-head' },
      h('h2', {}, h('a', { href: tableHref(folder) }, name)),
      h('small', {}, counted(records.length, 'record')),
      newButton(collection),
    ),
    records.length > 0
      ? h('div', { class: 'charts' }, statusChart(collection), ranked && priorityChart(collection))
      : h('p', { class: 'empty' }, 'None yet.'),
  );
}
