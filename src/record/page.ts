import { createHash } from 'node:crypto';
import { TYPE_PREFIX, typeLabelOf } from './labels.js';
import type { Manifest, TypeManifest } from './manifest.js';
import { isPrivate } from './privacy.js';
import type { TypeRules } from './rules.js';

export interface Site {
  readonly title: string;
  /** The address of the repository that has the issues. */
  readonly url: string;
  /** src/dashboard/, bundled. */
  readonly script: string;
  readonly style: string;
}

export const PAGE_FILE = 'index.html';

/** Marks a page that Docket wrote, and may therefore overwrite. */
export const GENERATOR = '<meta name="generator" content="Docket">';

/** Up to this many characters of data are embedded in the page, which then takes one request and opens from a disk. */
const MAX_EMBEDDED = 256 * 1024;

/** The whole dashboard as one file. `snapshots` holds the text of the files that it shows. */
export function pageOf(
  site: Site,
  types: readonly TypeRules[],
  snapshots: ReadonlyMap<string, string>,
): string {
  const needed = [...snapshots].filter(
    ([path]) => path.startsWith('snapshots/') && !path.endsWith('-summary.json'),
  );
  const small = needed.reduce((size, [, text]) => size + text.length, 0) <= MAX_EMBEDDED;
  const manifest: Manifest = {
    title: site.title,
    url: site.url,
    types: types.map((rules) => manifestOf(rules, site.url)),
    files: Object.fromEntries(
      needed.map(([path, text]) => [path, small ? (JSON.parse(text) as object) : null]),
    ),
  };
  const policy = `default-src 'none'; script-src '${hash(site.script)}'; style-src '${hash(site.style)}'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${GENERATOR}
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${site.title.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${site.style}</style>
</head>
<body>
<noscript>This page needs JavaScript. The records are in the folder snapshots, beside it.</noscript>
<script type="application/json" id="manifest">${JSON.stringify(manifest).replaceAll('<', '\\u003c')}</script>
<script>${site.script}</script>
</body>
</html>
`;
}

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#4338ca"/><path d="M9 10h14M9 16h14M9 22h8" stroke="#fff" stroke-width="3" stroke-linecap="round"/></svg>';

const hash = (text: string): string => `sha256-${createHash('sha256').update(text).digest('base64')}`;

function manifestOf(rules: TypeRules, url: string): TypeManifest {
  const { type, folder, forms, statuses, privateNames } = rules;
  const label = `labels=${encodeURIComponent(TYPE_PREFIX + type)}`;
  const [form] = forms;
  // A label in the address would replace those of the form, so it is given only if the form lacks it.
  const labelled = form && typeLabelOf(form, type);
  const query = [form && `template=${encodeURIComponent(form.name)}`, !labelled && label].filter(Boolean);
  return {
    type,
    folder,
    newUrl: `${url}/issues/new?${query.join('&')}`,
    statuses: { open: statuses.open ?? [], closed: statuses.closed },
    fields: forms
      .flatMap(({ fields }) => fields)
      .filter(({ key, label }) => !isPrivate(privateNames, key, label))
      .map(({ key, label, type }) => ({ key, label, long: type === 'textarea' })),
  };
}
