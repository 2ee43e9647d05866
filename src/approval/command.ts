import { authoredLines } from '../command/lines.js';
import { shorten } from '../text/markdown.js';
import { nearest } from '../text/nearest.js';
import type { Voting } from './terms.js';

/** What a comment says, whoever wrote it. `unclear` is nearly a vote, and earns its author a hint. */
export interface VoteCommand {
  readonly kind: 'approve' | 'deny' | 'revoke' | 'cancel' | 'override' | 'status' | 'unclear';
  readonly note: string;
}

export const DEFAULT_VOTING: Voting = {
  approve: ['approve', 'approved', 'lgtm', 'yes'],
  deny: ['deny', 'denied', 'reject', 'rejected', 'no'],
  slashOnly: false,
  react: true,
  help: true,
};

const COMMANDS = ['revoke', 'cancel', 'override', 'status'] as const;
const SIDES = ['deny', 'approve'] as const;
const MAX_NOTE = 300;

/** These also answer questions, so they are votes only as the whole of a comment. */
const EVERYDAY = new Set(['yes', 'no']);

/** What may follow a word and leave its meaning alone. After an approval, a 👎 or a 🤔 does not. */
const HARMLESS_SUFFIX = {
  approve:
    /^(?:[\s.!*_👍✅✔☑🚀🎉👌🙌💯🚢🙂😀😊🙏❤]|\p{Emoji_Modifier}|\uFE0F|:(?:\+1|thumbsup|shipit|rocket|tada|white_check_mark):)*$/u,
  deny: /^(?:[\s.!*_]|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\uFE0F|:[\w+-]{1,30}:)*$/u,
};

/** Only the first line that the author wrote themselves can approve. Any can deny, cancel or revoke. */
export function commandOf(body: string, voting: Voting): VoteCommand | undefined {
  const lines = authoredLines(body);
  const [first, ...rest] = lines.filter((line): line is string => !!line);
  if (first === undefined) return undefined;
  const noted = (command: VoteCommand): VoteCommand => ({
    kind: command.kind,
    note: shorten([command.note, ...rest].join('\n').trim(), MAX_NOTE),
  });

  const alone = rest.length === 0 && !lines.includes(null);
  const opening = commandIn(first, voting) ?? wordIn(first, voting, alone);
  const later = rest.flatMap((line) => commandIn(line, voting) ?? []);
  const said = (wanted: VoteCommand['kind']): VoteCommand | undefined =>
    later.find(({ kind }) => kind === wanted);
  const veto = said('deny') ?? said('cancel') ?? said('revoke');
  if (opening?.kind === 'approve') return veto ? UNCLEAR : noted(opening);
  if (opening?.kind === 'deny' || opening?.kind === 'cancel') return noted(opening);
  if (veto) return { kind: veto.kind, note: shorten(veto.note, MAX_NOTE) };
  if (opening) return opening.kind === 'unclear' ? opening : noted(opening);
  return said('approve') && UNCLEAR;
}

const UNCLEAR: VoteCommand = { kind: 'unclear', note: '' };

const unslashed = (word: string): string => word.replace(/^\//, '');

/** Any voting word makes a command, and only a command takes a note on its own line. */
function commandIn(line: string, voting: Voting): VoteCommand | undefined {
  const text = line.replace(/^[*_]{1,3}(?=\/)/, '');
  if (!text.startsWith('/')) return undefined;
  const names = [
    ...SIDES.flatMap((kind) => voting[kind].map((word) => ({ kind, name: unslashed(word) }))),
    ...COMMANDS.map((kind) => ({ kind, name: kind })),
  ];
  for (const { kind, name } of names) {
    if (text.slice(1, name.length + 1).toLowerCase() !== name) continue;
    const [, note] = /^[*_.!,:]{0,8}(?:\s+|$)(.*)/s.exec(text.slice(name.length + 1)) ?? [];
    if (note !== undefined) return note.startsWith('?') ? UNCLEAR : { kind, note };
  }
  const [word = ''] = text
    .slice(1)
    .toLowerCase()
    .split(/[^\p{L}-]/u, 1);
  return isNearly(word, [...names.map(({ name }) => name), 'approve', 'deny']) ? UNCLEAR : undefined;
}

function wordIn(line: string, voting: Voting, alone: boolean): VoteCommand | undefined {
  const text = line.toLowerCase().replace(/^[*_]{1,3}(?=[^\s*_])/, '');
  let nearly = false;
  for (const kind of SIDES) {
    for (const listed of voting[kind]) {
      const word = unslashed(listed);
      const after = text.startsWith(word) ? text.slice(word.length) : undefined;
      if (after === undefined || (EVERYDAY.has(word) && !alone)) continue;
      const whole = after.length <= 80 && HARMLESS_SUFFIX[kind].test(after);
      if (whole && !voting.slashOnly && listed === word) return { kind, note: '' };
      nearly ||=
        !EVERYDAY.has(word) && (whole || (/^[^\p{L}\p{N}]/u.test(after) && !/^[*_\s]*\?/.test(after)));
    }
  }
  const [, lone = ''] = /^([\p{L}-]{1,40})[.!*_]{0,8}$/u.exec(text) ?? [];
  const words = [...voting.approve, ...voting.deny].map(unslashed);
  return nearly || (!EVERYDAY.has(lone) && isNearly(lone, words)) ? UNCLEAR : undefined;
}

/** One slip of the finger: a letter more, fewer or wrong, or letters out of order. */
function isNearly(typed: string, words: readonly string[]): boolean {
  const long = words.filter(({ length }) => length >= 4);
  const letters = (word: string): string => word.split('').sort().join('');
  return (
    typed.length <= 40 &&
    (nearest(typed, long, 1) !== undefined || long.some((word) => letters(word) === letters(typed)))
  );
}
