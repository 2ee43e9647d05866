import { basename, dirname } from 'node:path/posix';
import { type Form, FORMS_FOLDER, isFormFile, readForms } from '../../form/form.js';
import { decode } from '../../text/decode.js';
import { InvalidFile, type TextFile } from '../../text/file.js';
import type { SandboxSession } from './session.js';

/** The repository's issue forms, and those that cannot be read. */
export function formsOf({ files }: SandboxSession): ReturnType<typeof readForms> {
  const [texts, unreadable]: [TextFile[], InvalidFile[]] = [[], []];
  for (const [path, bytes] of files) {
    if (dirname(path) !== FORMS_FOLDER || !isFormFile(basename(path))) continue;
    try {
      texts.push({ path, text: decode(bytes, path) });
    } catch (error) {
      if (!(error instanceof InvalidFile)) throw error;
      unreadable.push(error);
    }
  }
  const { forms, broken } = readForms(texts);
  return { forms, broken: [...unreadable, ...broken] };
}

/** The body that GitHub writes for a form's answers. */
export function bodyOf({ fields }: Form, answers: URLSearchParams): string {
  const sections = fields.map(({ key, label, type, options, render }) => {
    const given = answers.getAll(`answer.${key}`);
    const boxes = options.map((option) => `- [${given.includes(option.label) ? 'x' : ' '}] ${option.label}`);
    const text = type === 'checkboxes' ? boxes.join('\n') : given.join(', ').trim();
    return `### ${label}\n\n${render && text ? `\`\`\`${render}\n${text}\n\`\`\`` : text || '_No response_'}`;
  });
  return sections.join('\n\n');
}
