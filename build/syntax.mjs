import {basename} from 'node:path';
import {parseSync, Visitor} from 'rolldown/utils';

/**
 * Rewrites nodes of the syntax tree.
 * @param makeVisitors Gets `replace(node, text)` and `textOf(node)`, and gives a visitor for each type of node.
 */
export function rewrite(file, code, makeVisitors) {
  const {program, errors} = parseSync(file, code);
  if (errors.length) throw new Error(`${file}: ${errors[0].message}`);
  const edits = [];
  const replace = ({start, end}, text) => edits.push({start, end, text});
  const textOf = ({start, end}) => code.slice(start, end);
  new Visitor(makeVisitors(replace, textOf)).visit(program);

  let result = '';
  let done = 0;
  for (const {start, end, text} of edits.sort((one, other) => one.start - other.start || one.end - other.end)) {
    // What lies inside a replaced node is gone with it.
    if (start < done) continue;
    result += code.slice(done, start) + text;
    done = end;
  }
  return result + code.slice(done);
}

/** The `'x'` of `require('x')`. */
export function requiredName(node) {
  return node?.type === 'CallExpression' && node.callee.name === 'require' ? node.arguments[0].value : undefined;
}

/** Node finds the names that `import` may take from a CommonJS file by reading its text. */
export const namesForImport = (names) => `0 && (module.exports = {${names}});`;

/** Turns `export = main` into the default export, with the names that are listed for its entry beside it. */
export function exportAssignment(names = {}) {
  return {
    name: 'export-assignment',
    transform: {
      filter: {id: /src[\\/](index|meow)\.ts$/},
      // It is the last statement, so no line moves and a source map needs no change.
      handler: (code, file) => ({
        map: null,
        code: rewrite(file, code, (replace, textOf) => ({
          TSExportAssignment: (node) =>
            replace(node, `export default ${textOf(node.expression)}; export {${names[basename(file, '.ts')] ?? ''}};`),
        })),
      }),
    },
  };
}
