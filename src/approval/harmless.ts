import type { Terms } from './terms.js';

/**
 * "Close with comment" closes as completed, whatever the comment says. No list could hold every way to say no, so this
 * lists the words that say nothing against a release. A close that comes with any other word is no vote.
 */
const WORDS = new Set(
  `a ahead all and are as at awesome been by cheers checked checks ci clean complete completed confirmed deploy done
  everyone everything excellent expected fine folks for go good great green has have here i in is it its job look looked
  looking looks me much my nice of off ok okay on pass passed passes passing perfect qa ready reviewed ship signed smoke
  so solid staging team test tested tests thank thanks that the this thx tidy to us validated verified very we well went
  work worked working works you`.split(/\s+/),
);

const SEPARATORS = /(?:[\s.,!:;*_`()👍✅✔🚀🎉👌🙌💯🚢🙂🙏-]|\p{Emoji_Modifier}|\uFE0F|['’](?:s|ve)\b)+/u;

export function isHarmless(body: string, { stages, version }: Terms): boolean {
  const wordsOf = (text = ''): string[] => text.toLowerCase().split(SEPARATORS).filter(Boolean);
  const names = [version, ...stages.flatMap(({ name, environment }) => [name, environment])].flatMap((name) =>
    wordsOf(name),
  );
  // A dash separates words, but "-1" is a vote against.
  return !/(^|\s):?-1/.test(body) && wordsOf(body).every((word) => WORDS.has(word) || names.includes(word));
}
