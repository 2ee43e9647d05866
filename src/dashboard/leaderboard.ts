import type { RankingEntry } from '../record/manifest.js';
import { type Collection, type Data, labelOf } from './data.js';
import { type Child, h } from './dom.js';
import { lines } from './parts.js';
import { recordHref } from './routes.js';
import { figure } from './words.js';

export function leaderboard(data: Data, collection: Collection): Child {
  const { ranking, type, name } = collection;
  if (!ranking?.entries.length) return undefined;
  const place = ({ rank, id, name, value }: RankingEntry): HTMLElement =>
    h(
      'li',
      {},
      h('span', { class: rank <= 3 ? 'badge amber' : 'badge grey' }, figure(rank)),
      h('a', { href: recordHref(data, { type, id }) }, name),
      h('b', {}, figure(value)),
    );
  const rule = `${name} by ${labelOf(collection, ranking.by).toLowerCase()}, ${ranking.order === 'asc' ? 'lowest' : 'highest'} first`;
  return h(
    'section',
    { class: 'card wide leaderboard' },
    h('div', { class: 'bar-head' }, h('h2', {}, 'Leaderboard'), h('small', {}, rule)),
    lines(ranking.entries, place, 10),
  );
}
