import type { SimulatedPerson } from '../../sandbox/world/person.js';

/** Sample issues for the linked records example: services, and a few months of their incidents. */

const SERVICES = [
  ['Orders database', 'orders-db', ''],
  ['Payments gateway', 'payments', 'orders-db'],
  ['Checkout', 'checkout', 'payments, orders-db'],
  ['Product search', 'search', ''],
  ['Storefront', 'storefront', 'checkout, search'],
  ['Recommendations', 'recommendations', 'search', 'status:planned'],
] as const;

const INCIDENTS = [
  ['Card payments time out', 'payments', 'Critical', 'The pool of connections to the bank ran dry.'],
  ['Results are a day old', 'search', 'Medium', 'The nightly index job failed without an alert.'],
  ['Replica falls behind', 'orders-db', 'High', 'A long report held a lock on the orders table.'],
  ['Images load slowly', 'storefront', 'Low', 'A release emptied the cache of thumbnails.'],
  ['Vouchers are refused', 'checkout', 'Medium', 'Expiry dates were compared in the wrong time zone.'],
  ['Refunds are queued twice', 'payments', 'High', 'A retry lacked its idempotency key.'],
  ['Suggestions miss accented names', 'search', 'Low', 'The new analyser did not fold accents.'],
  ['Basket empties after sign-in', 'checkout', 'High', 'The guest basket was not merged.'],
  ['Disk is nearly full', 'orders-db', 'Medium', 'Old backups were not pruned.'],
  ['Prices show the wrong currency', 'storefront', 'Medium', 'The cache key left out the country.'],
  ['Filters return nothing', 'search', 'Medium', 'A field was renamed in the index only.'],
] as const;

const REGIONS = ['Europe', 'North America', 'Asia', 'South America'];

export const serviceBody = (slug: string, dependsOn = ''): string =>
  `### Short name\n\n${slug}\n\n### Depends on\n\n${dependsOn || '_No response_'}\n\n### On-call number\n\n555-0100`;

export const incidentBody = (
  service: string,
  priority: string,
  minutes: string,
  description: string,
): string =>
  `### Service\n\n${service}\n\n### Priority\n\n${priority}\n\n### Minutes affected\n\n${minutes}\n\n### What happened\n\n${description}`;

export function openSamples(maintainer: SimulatedPerson, wait: (duration: string) => void): void {
  for (const [title, slug, dependsOn, ...status] of SERVICES) {
    maintainer.open({ title, body: serviceBody(slug, dependsOn), labels: ['record:service', ...status] });
    wait('1d');
  }
  const incidents = REGIONS.flatMap((region) => INCIDENTS.map((incident) => ({ region, incident })));
  const open: number[] = [];
  for (const [at, { region, incident }] of incidents.entries()) {
    const [title, service, priority, description] = incident;
    const body = incidentBody(service, priority, String(4 + ((at * 37) % 95)), description);
    const labels = [
      'record:incident',
      region,
      ...([['status:investigating'], [], ['status:monitoring']][at % 3] ?? []),
    ];
    open.push(maintainer.open({ title: `${title} in ${region}`, body, labels }).number);
    wait(`${[9, 30, 140, 20, 52, 6, 110, 75][at % 8] ?? 0}h`);
    if (at % 4 !== 0 && open.length > 2) maintainer.close(open.splice(at % 3, 1)[0] ?? 0);
  }
}
