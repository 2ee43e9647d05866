// An ESLint rule against import cycles. The `no-cycle` rule of eslint-plugin-import ignores `import type`.
import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const statOf = (path) => statSync(path, { throwIfNoEntry: false });

/** The string that names a module in an import, a re-export, an `import()` call or an `import()` type. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0];
  return undefined;
}

/** The project's own source files that a text imports, each with the range of its specifier. */
function importsIn(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const imports = [];
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier) && /^\.\.?\/.*\.[jt]s$/.test(specifier.text)) {
      const path = resolve(dirname(file), specifier.text);
      // TypeScript files are imported by the name of their compiled form.
      const target = [path.replace(/\.js$/, '.ts'), path].find(statOf);
      if (target) imports.push({ target, start: specifier.getStart(source), end: specifier.end });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return imports;
}

const cache = new Map();

/** An editor keeps ESLint running, so a file is parsed again once it has changed. */
function importedBy(file) {
  const changedAt = statOf(file)?.mtimeMs;
  if (changedAt === undefined) return [];
  if (cache.get(file)?.changedAt !== changedAt) {
    const targets = importsIn(file, readFileSync(file, 'utf8')).map(({ target }) => target);
    cache.set(file, { changedAt, targets });
  }
  return cache.get(file).targets;
}

/** The shortest chain of imports from `start` to `goal`. Files in `deadEnds` are known not to lead there. */
function chainBetween(start, goal, deadEnds) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importedBy(file))
      if (!chains.has(next) && !deadEnds.has(next)) chains.set(next, [...chain, next]);
  }
  for (const file of chains.keys()) deadEnds.add(file);
  return undefined;
}

export const noImportCycle = {
  meta: { type: 'problem', schema: [], messages: { cycle: 'This import is part of a cycle: {{chain}}.' } },
  create: ({ filename, cwd, sourceCode, report }) => ({
    Program() {
      const deadEnds = new Set();
      for (const { target, start, end } of importsIn(filename, sourceCode.text)) {
        const chain = chainBetween(target, filename, deadEnds);
        if (!chain) continue;
        const names = [filename, ...chain].map((file) => relative(cwd, file).replaceAll('\\', '/'));
        report({
          loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
          messageId: 'cycle',
          data: { chain: names.join(' → ') },
        });
      }
    },
  }),
};
