/** The three things that a line of the table can say. */
export const held = (detail = '') => ({ result: 'Held', detail });
export const broke = (detail) => ({ result: 'Did not hold', detail });
export const unsettled = (detail) => ({ result: 'Not settled', detail });

export const isHeld = ({ result }) => result === held().result;
export const isBroken = ({ result }) => result === broke().result;

/** A look that fails for any reason of its own settles nothing. */
export const resultOf = (look) => look.catch((error) => unsettled(error.message));

const cell = (text) => text.replace(/\s+/g, ' ').replaceAll('|', '\\|').trim();

export const tableOf = (lines) =>
  [
    '| Expectation | Result | Detail |',
    '| --- | --- | --- |',
    ...lines.map(({ claim, result, detail }) => `| ${claim} | ${result} | ${cell(detail)} |`),
    '',
  ].join('\n');
