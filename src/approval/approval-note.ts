import type { Reason } from '../contract/index.js';
import { oneLine } from '../text/markdown.js';
import { nearest } from '../text/nearest.js';
import { stageAt, type Terms } from './terms.js';

/** Reads the stage's name and the `confirm` phrase from the words after `/approve`. What remains is the note. */
export function readApprovalNote(
  terms: Terms,
  open: number,
  words: string,
): { note: string } | { refusal: Reason } {
  const { confirm } = stageAt(terms, open);
  let note = words;
  if (terms.pipeline && !(confirm && confirms(note, confirm))) {
    const named = terms.stages
      .filter(({ name }) => startsWith(note.toLowerCase(), name.toLowerCase(), /^($|[\s,.:;!]+(\s|$)|\s)/))
      .sort((a, b) => b.name.length - a.name.length)[0];
    if (named && named !== stageAt(terms, open)) return { refusal: 'wrong_stage' };
    if (!named && nearlyNamesStage(terms, note)) return { refusal: 'unclear_stage' };
    note = note.slice(named?.name.length).replace(/^[\s,.:;!]+/, '');
  }
  return confirm && !confirms(note, confirm) ? { refusal: 'unconfirmed' } : { note };
}

const startsWith = (text: string, start: string, boundary: RegExp): boolean =>
  text.startsWith(start) && boundary.test(text.slice(start.length));

/** Whether a line of the note starts with the phrase, followed by nothing or by punctuation. */
const confirms = (note: string, phrase: string): boolean =>
  note
    .split('\n')
    .some((line) => startsWith(oneLine(line).replace(/^["'`“]/, ''), phrase, /^["'`”]?($|[,.:;!](\s|$))/));

/** Whether the note starts with a stage's name misspelt or cut short, or with its environment instead. */
function nearlyNamesStage({ stages }: Terms, note: string): boolean {
  const words = oneLine(note.toLowerCase().replace(/["'`*,:;!]/g, ''))
    .split(' ')
    .map((word) => word.replace(/^\p{P}+|\p{P}+$/gu, '') || word);
  return stages
    .flatMap(({ name, environment }) => [name, environment ?? name])
    .map((name) => name.toLowerCase())
    .some((name) => {
      const typed = words.slice(0, name.split(' ').length).join(' ');
      const [shorter = '', longer = ''] = [typed, name].sort((a, b) => a.length - b.length);
      return (
        (shorter.length >= 3 && longer.startsWith(shorter)) ||
        (typed.length >= 2 && nearest(typed, [name], name.length < 6 ? 1 : 2) !== undefined) ||
        (name.length > 1 && typed.split('').sort().join('') === name.split('').sort().join(''))
      );
    });
}
