import { InputError, messageOf } from '@core/input-error';
import { type Identifier, type Literal, type Node, type Pattern, type Program, parse } from 'acorn';

const DEFAULT_EXPORT = '$defaultExport';

function parseModule(name: string, code: string): Program {
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true, preserveParens: true });
  } catch (error) {
    const line = (error as { loc?: { line: number } }).loc?.line;
    const cause = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
    throw new InputError(`${name}${line ? `, line ${line}` : ''}: SyntaxError: ${cause}`);
  }
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesIn(part.type === 'Property' ? part.value : part));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

const nameOf = (node: Identifier | Literal) => (node.type === 'Identifier' ? node.name : String(node.value));

/**
 * Rewrites a module as an async function that returns its exports, with every line in its place. A page without an
 * origin cannot start a module worker. Nothing is run here. Throws an InputError for a syntax error or an import.
 */
export function moduleAsFunction(name: string, code: string): string {
  const exported: [name: string, local: string][] = [];
  const parts: string[] = [];
  let copied = 0;
  const replace = (from: number, to: number, text: string) => {
    parts.push(code.slice(copied, from), text, code.slice(from, to).replace(/./g, ''));
    copied = to;
  };
  const importFault = ({ loc }: Node) =>
    new InputError(
      `${name}, line ${loc?.start.line}: In Study a method cannot import. Use the toolkit that it is given.`,
    );

  if (code.startsWith('#!')) replace(0, 2, '//');
  for (const node of parseModule(name, code).body) {
    if (node.type === 'ImportDeclaration' || node.type === 'ExportAllDeclaration') throw importFault(node);
    if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const isDeclaration = declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration';
      const local = isDeclaration ? declaration.id?.name : undefined;
      replace(node.start, declaration.start, local ? ';' : `const ${DEFAULT_EXPORT} = `);
      replace(node.end, node.end, ';');
      exported.push(['default', local ?? DEFAULT_EXPORT]);
    } else if (node.type === 'ExportNamedDeclaration') {
      const { source, declaration, specifiers } = node;
      if (source) throw importFault(node);
      replace(node.start, declaration?.start ?? node.end, ';');
      const patterns = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
      for (const local of patterns.flatMap((each) => namesIn(each?.id ?? null))) exported.push([local, local]);
      for (const specifier of specifiers) exported.push([nameOf(specifier.exported), nameOf(specifier.local)]);
    }
  }
  const fields = exported.map(([key, local]) => `${JSON.stringify(key)}: ${local}`);
  return `async function () { 'use strict'; ${parts.join('')}${code.slice(copied)}\n;return { ${fields.join(', ')} }; }`;
}
