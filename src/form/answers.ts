import type { Checkboxes, ParsedBody } from '@github/issue-parser';
import { closes, markerOf } from '../text/fences.js';
import { oneLine } from '../text/markdown.js';
import type { Field } from './form.js';
import { trimLines } from './headings.js';

/** As @github/issue-parser shapes it: text, a dropdown's choices, or boxes. Text left empty is `undefined`. */
export type FieldAnswer = ParsedBody[string];

/** By key, in the form's order. A field whose section is not in the body has no entry. */
export type Answers = ReadonlyMap<string, FieldAnswer>;

const NO_RESPONSE = /^(_no response_)?$/i;

/** What the text under a field's heading says. */
export function answerOf(field: Field, section: string): FieldAnswer {
  const text = withoutDroppedSections(field, section);
  const options = field.options.map(({ label }) => label);
  switch (field.type) {
    case 'dropdown':
      return choicesOf(options, text);
    case 'checkboxes':
      return boxesOf(options, text);
    case 'input':
    case 'textarea': {
      if (NO_RESPONSE.test(text.trim())) return undefined;
      return (field.type === 'input' ? text.trim() : field.render ? unfenced(text) : text) || undefined;
    }
  }
}

/**
 * Once a form drops a field or rewords its label, that section of an older issue runs on from the answer above.
 * Only in a textarea that was answered can the heading be the author's own.
 */
function withoutDroppedSections({ type }: Field, section: string): string {
  const [own = ''] = section.split(/\n\n###[ \t]/, 1);
  return type === 'textarea' && !NO_RESPONSE.test(own.trim()) ? section : own;
}

/** The text, the choices or the ticked boxes, as a list that is empty if nothing was answered. */
export function valuesOf(answer: FieldAnswer): readonly string[] {
  if (typeof answer === 'string') return [answer];
  return Array.isArray(answer) ? answer : (answer?.selected ?? []);
}

/** Written by hand, since an object would move keys that look like numbers to the front. */
export function answersJson(answers: Answers): string {
  const given = [...answers].filter(([, answer]) => answer !== undefined);
  return `{${given.map(([key, answer]) => `${JSON.stringify(key)}:${JSON.stringify(answer)}`).join(',')}}`;
}

/** GitHub's fence is the outermost, whatever was pasted into it. A note added after it stays. */
function unfenced(text: string): string {
  const lines = text.split('\n');
  const opener = markerOf(lines[0] ?? '');
  const end = opener ? lines.findLastIndex((line) => closes(markerOf(line), opener)) : -1;
  return end > 0 ? trimLines(lines.filter((_, at) => at !== 0 && at !== end)) : text;
}

/**
 * GitHub joins choices with commas, and an option may hold commas of its own. The reading that leaves the least
 * unexplained wins, and among those the one with the longest options first. A later paragraph is a note.
 */
function choicesOf(options: readonly string[], text: string): string[] {
  const answer = oneLine(text.split(/\n[ \t]*\n/, 1).join(''));
  if (options.includes(answer)) return [answer];
  if (NO_RESPONSE.test(answer) || /^none$/i.test(answer)) return [];
  const piecesOf = (list: string): string[] => list.split(',').map((piece) => piece.trim());
  const pieces = piecesOf(answer);
  const known = new Map(options.map((option) => [piecesOf(option).join(), option]));
  const sizes = [...new Set([1, ...options.map((option) => piecesOf(option).length)])].sort((a, b) => a - b);

  // `readings[at]` is the best way to read the pieces from `at` on.
  const readings = new Array<{ choice: string; size: number; unknown: number } | undefined>(pieces.length);
  for (let at = pieces.length - 1; at >= 0; at--) {
    let best = { choice: pieces[at] ?? '', size: 1, unknown: (readings[at + 1]?.unknown ?? 0) + 1 };
    for (const size of sizes.filter((size) => at + size <= pieces.length)) {
      const choice = known.get(pieces.slice(at, at + size).join());
      const unknown = readings[at + size]?.unknown ?? 0;
      if (choice !== undefined && unknown <= best.unknown) best = { choice, size, unknown };
    }
    readings[at] = best;
  }
  const choices: string[] = [];
  for (let at = 0, reading = readings[0]; reading; reading = readings[(at += reading.size)]) {
    if (reading.choice !== '') choices.push(reading.choice);
  }
  return choices;
}

const BOX = /^\s*(?:[-*+]|\d{1,9}[.)])[ \t]+\[([ xX])\][ \t]/;

function boxesOf(options: readonly string[], text: string): Checkboxes {
  const boxes: Checkboxes = { selected: [], unselected: [] };
  const lines = text.split('\n');
  const longest = options.reduce((most, option) => Math.max(most, option.length), 0);
  lines.forEach((line, at) => {
    const [start, mark] = BOX.exec(line) ?? [];
    const first = start && oneLine(line.slice(start.length));
    if (!first) return;
    // A label written over several lines of the form takes as many in the body.
    let label = first;
    for (let next = at + 1; !options.includes(label) && label.length < longest; next++) {
      const more = lines[next];
      if (more === undefined || BOX.test(more)) break;
      label = `${label} ${oneLine(more)}`.trimEnd();
    }
    boxes[mark === ' ' ? 'unselected' : 'selected'].push(options.includes(label) ? label : first);
  });
  return boxes;
}
