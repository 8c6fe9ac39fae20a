// V8 skims each function when a file loads, and reads it again at its first call. It reads a function in parentheses only
// once, which saves a tenth of a start. And Node's compile cache stores only what was compiled at load.
// That pays only for a function that is called, so a typical program shows which. esbuild keeps the parentheses in a bundle.
import {readFileSync, writeFileSync} from 'node:fs';
import {Session} from 'node:inspector/promises';
import {resolve} from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {parseSync} from 'rolldown/utils';
import {rewrite} from './syntax.mjs';

const options = [
  {option: 'out', alias: 'o', type: 'String', enum: ['dist', 'build'], default: 'dist'},
  {option: 'jobs', type: 'Int', dependsOn: 'out'},
  {option: 'dry-run', type: 'Boolean'},
];
const args = ['-o', 'build', '--jobs', '2', '--dry-run', 'src'];

const TYPICAL_USES = {
  index: ({default: optwright}) => optwright({options}).parse(args),
  cli: ({main}) =>
    main(
      {
        edition: 2,
        name: 'app',
        version: '1.0.0',
        envPrefix: 'APP',
        options: [
          ...options,
          {option: 'wait', type: 'Duration', default: '1s', min: 1},
          {option: 'port', type: 'Port', default: 80},
          {option: 'tag', type: '[String]', repeatable: true},
        ],
        positionals: [{name: 'folder', type: 'Path', required: true}],
        action() {},
      },
      {argv: [process.execPath, 'app.js', '--tag', 'a', '--tag', 'b', ...args], env: {}},
    ),
};

/** The places of the functions that the uses call, by the path of their file. */
async function calledFunctions() {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage');
  for (const [entry, use] of Object.entries(TYPICAL_USES)) {
    await use(await import(`../lib/${entry}.js`));
    await use(await import(`../lib/esm/${entry}.mjs`));
  }
  const {result} = await session.post('Profiler.takePreciseCoverage');
  session.disconnect();
  const placesIn = (functions) =>
    functions.flatMap(({ranges: [{count, startOffset, endOffset}]}) => (count ? [`${startOffset}-${endOffset}`] : []));
  const lib = pathToFileURL(resolve('lib')).href;
  const scripts = result.filter(({url}) => url.startsWith(lib) && /(-start\.js|\.mjs)$/.test(url));
  return scripts.map(({url, functions}) => [fileURLToPath(url), new Set(placesIn(functions))]);
}

const at = (place) => ({start: place, end: place});

/**
 * Wraps the called arrow functions and function expressions, at any depth. A method cannot be wrapped, and
 * Node 20 does not take the hint for an arrow function.
 */
function parenthesizeExpressions(file, code, isCalled) {
  return rewrite(file, code, (replace) => {
    function wrap(node) {
      if (!isCalled(node)) return;
      replace(at(node.start), '(');
      replace(at(node.end), ')');
    }
    return {ArrowFunctionExpression: wrap, FunctionExpression: wrap};
  });
}

/** Where the source that holds the node starts. A file of lib/esm has one, after its imports. Elsewhere a comment names each. */
function startOfSource(file, code, node) {
  if (file.endsWith('.mjs')) return /^(import .*\n)*/.exec(code)[0].length;
  const comment = code.lastIndexOf('\n// src/', node.start);
  if (comment < 0) throw new Error(`${file}: no comment names the source of ${node.id.name}.`);
  return code.indexOf('\n', comment + 1) + 1;
}

/** A declaration becomes a variable, which is not hoisted. So it moves up to the start of its source. */
function parenthesizeDeclarations(file, code, names) {
  return rewrite(file, code, (replace, textOf) => ({
    Program({body}) {
      for (const node of body.filter(({type, id}) => type === 'FunctionDeclaration' && names.has(id.name))) {
        replace(at(startOfSource(file, code, node)), `var ${node.id.name} = (${textOf(node)});\n`);
        replace({start: node.start, end: node.end + 1}, '');
      }
    },
  }));
}

export async function compileTypicalFunctionsEagerly() {
  for (const [file, places] of await calledFunctions()) {
    const code = readFileSync(file, 'utf8');
    const isCalled = ({start, end}) => places.has(`${start}-${end}`);
    const declarations = parseSync(file, code).program.body.filter(({type}) => type === 'FunctionDeclaration');
    // Bundlers read a mark such as `__NO_SIDE_EFFECTS__` from the comment before a declaration, so that one stays.
    const isMarked = ({start}) => code.endsWith('*/\n', start);
    const names = new Set(declarations.filter((node) => isCalled(node) && !isMarked(node)).map(({id}) => id.name));
    writeFileSync(file, parenthesizeDeclarations(file, parenthesizeExpressions(file, code, isCalled), names));
  }
}
