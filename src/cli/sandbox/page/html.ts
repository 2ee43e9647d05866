/** Markup that is safe to send. Anything else is escaped on its way into a template. */
export class Html {
  constructor(readonly markup: string) {}
}

export type HtmlContent = Html | string | number | false | null | undefined | readonly HtmlContent[];

export const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

function markupOf(content: HtmlContent): string {
  if (content instanceof Html) return content.markup;
  if (content === false || content === null || content === undefined) return '';
  return typeof content === 'object' ? content.map(markupOf).join('') : escape(String(content));
}

/** Not named `html`, since Prettier would then move the spaces in each template. */
export const tags = (parts: TemplateStringsArray, ...contents: HtmlContent[]): Html =>
  new Html(parts.map((part, at) => part + markupOf(contents[at])).join(''));
