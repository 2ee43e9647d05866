import type { Complain } from '../text/config.js';
import { suggest } from '../text/nearest.js';
import { isPrivate, normalizeName } from './privacy.js';
import { RESERVED_FOLDER, type Rulebook, type TypeRules } from './rules.js';

const DROPPED_FIELD_HINT =
  'If the form has dropped the field, edit it out of the older issues before you remove it here, or it may be published.';

/** Whether the config's types agree with each other and with their forms. `lacksForm` gets what another form would mend. */
export function checkTypes(
  rulebook: Rulebook,
  formNames: readonly string[],
  complain: Complain,
  lacksForm = complain,
): void {
  for (const [type, config] of Object.entries(rulebook.config.types ?? {})) {
    const rules = rulebook.of(type);
    const at = (...path: (string | number)[]): (string | number)[] => ['types', type, ...path];
    const field = (name: string | undefined, path: string[], of = rules): void => {
      if (name === undefined) return;
      const problem =
        unknownFieldProblem(name, of) ??
        (isPrivate(of.privateNames, name)
          ? `is the private field "${name}", which no file may depend on. Choose another.`
          : undefined);
      if (problem) complain(at(...path), problem);
    };

    if (config?.form !== undefined && rules.forms.length === 0)
      lacksForm(
        at('form'),
        `is "${config.form}", and no issue form has that name. ${suggest(config.form, formNames)}`,
      );
    if (!rulebook.usable(type)) {
      const owner = RESERVED_FOLDER.test(rules.folder) ? "Docket's own files" : 'another type';
      complain(at('folder'), `would be "${rules.folder}", which is the name of ${owner}. Set another.`);
    }
    for (const name of Object.keys(config?.fields ?? {})) {
      const problem = unknownFieldProblem(name, rules);
      if (problem) complain(at('fields', name), problem);
    }
    // A misspelt name under `private` would leave the real field public.
    config?.private?.forEach((name, index) => {
      const labelled = rules.forms.some(({ fields }) =>
        fields.some(({ key, label }) => [key, label].map(normalizeName).includes(normalizeName(name))),
      );
      const problem = labelled ? undefined : unknownFieldProblem(name, rules);
      if (problem) complain(at('private', index), `${problem} ${DROPPED_FIELD_HINT}`);
    });
    for (const link of rules.links) {
      field(link.field, ['links', link.field]);
      if (!rulebook.declared.includes(link.to))
        lacksForm(
          at('links', link.field),
          `leads to "${link.to}", which is not under types and has no form. ${suggest(link.to, rulebook.declared)}`,
        );
      else if (link.by !== 'title') field(link.by, ['links', link.field, 'by'], rulebook.of(link.to));
    }
    field(rules.ranking?.by, ['ranking', 'by']);
    field(rules.ranking?.per, ['ranking', 'per']);
    if (rules.ranking && rules.kinds[rules.ranking.by] !== 'number')
      complain(at('ranking', 'by'), 'must be a field of the type number.');
    field(rules.submissions?.limit?.per, ['submissions', 'limit', 'per']);
  }
}

/** A type with no form may have any field. */
function unknownFieldProblem(name: string, { type, forms }: TypeRules): string | undefined {
  const keys = [...new Set(forms.flatMap(({ fields }) => fields.map(({ key }) => key)))];
  if (forms.length === 0 || keys.includes(name)) return undefined;
  return `names "${name}", which is not a field of the ${type} form. ${suggest(name, keys)}`;
}
