import { posix } from 'node:path';
import type { Lookup } from '../../github/lookup.js';
import type { RecordsConfig } from '../../record/config.js';
import { type FieldSchema, readSchema } from '../../record/schema.js';
import { Failure } from '../../text/failure.js';
import type { TextFile } from '../../text/file.js';
import { ownFileLookup } from '../config.js';
import type { Step } from '../step.js';

/** Each type's JSON Schema: in the config itself, or a file on the default branch. */
export function schemasLookup(
  step: Step,
  config: RecordsConfig,
  file: TextFile | undefined,
): Lookup<Map<string, FieldSchema>> {
  const types = Object.entries(config.types ?? {}).flatMap(([type, rules]) =>
    rules?.schema ? { type, schema: rules.schema } : [],
  );
  const filed = types.flatMap(({ type, schema }) => {
    if (typeof schema !== 'string') return [];
    const path = posix.normalize(schema.replaceAll('\\', '/')).replace(/^\//, '');
    return { type, path, lookup: ownFileLookup(step, [path]) };
  });
  return {
    fields: filed.flatMap(({ lookup }) => lookup.fields),
    needs: 'contents: read',
    async read(answers) {
      const schemas = new Map<string, FieldSchema>();
      for (const { type, schema } of types)
        if (file && typeof schema !== 'string')
          schemas.set(type, readSchema(file, ['types', type, 'schema']));
      for (const [at, { type, path, lookup }] of filed.entries()) {
        const found = await lookup.read([answers[at]], []);
        if (!found)
          throw new Failure(
            'missing_config',
            `types.${type}.schema is ${path}, which is not on the default branch. Give its path from the root of the repository.`,
          );
        schemas.set(type, readSchema(found));
      }
      return schemas;
    },
  };
}
