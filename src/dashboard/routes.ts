import type { Reference } from '../record/graph.js';
import { collectionFor, type Data } from './data.js';

/** All that a view shows is in the address: `#/`, `#/tasks?status=done` or `#/tasks/12`. */
export interface Route {
  readonly folder: string;
  readonly id: string;
  readonly query: URLSearchParams;
}

export function routeOf(hash: string): Route {
  const [path = '', query = ''] = hash.replace(/^#\/?/, '').split(/\?(.*)/s);
  const [folder = '', id = ''] = path.split('/');
  return { folder, id, query: new URLSearchParams(query) };
}

export function tableHref(folder: string, query: URLSearchParams | Record<string, string> = {}): string {
  const text = new URLSearchParams(query).toString();
  return `#/${folder}${text && `?${text}`}`;
}

export const recordHref = (data: Data, { type, id }: Reference): string =>
  `#/${collectionFor(data, type)?.folder ?? ''}/${id}`;
