// V8 skims each function when a file loads, and reads it again at its first call. It reads a function in parentheses only
// once, which saves a tenth of a start. That pays only for a function that is called, so a typical program shows which.
import {readFileSync, writeFileSync} from 'node:fs';
import {Session} from 'node:inspector/promises';
import {createRequire} from 'node:module';
import {resolve} from 'node:path';
import {rewrite} from './syntax.mjs';

const require = createRequire(import.meta.url);

const options = [
  {option: 'out', alias: 'o', type: 'String', enum: ['dist', 'build'], default: 'dist'},
  {option: 'jobs', type: 'Int', dependsOn: 'out'},
  {option: 'dry-run', type: 'Boolean'},
];
const args = ['-o', 'build', '--jobs', '2', '--dry-run', 'src'];

const TYPICAL_USES = {
  index: (optwright) => optwright({options}).parse(args),
  cli: ({main}) =>
    main(
      {
        edition: 2,
        envPrefix: 'APP',
        options: [...options, {option: 'wait', type: 'Duration', default: '1s', min: 1}],
        positionals: [{name: 'folder', type: 'Path'}],
        action() {},
      },
      {args, env: {}},
    ),
};

/** The names of the functions that the uses call, by the name of their file. */
async function calledFunctions() {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage');
  for (const [entry, use] of Object.entries(TYPICAL_USES)) await use(require(`../lib/${entry}.js`));
  const {result} = await session.post('Profiler.takePreciseCoverage');
  session.disconnect();
  const namesIn = (functions) => functions.filter(({ranges}) => ranges[0].count).map(({functionName}) => functionName);
  return new Map(result.map(({url, functions}) => [url.split('/').at(-1), new Set(namesIn(functions))]));
}

/** They go to the top, where a declaration would be hoisted to. */
function parenthesize(file, names) {
  let hoisted = '';
  const rest = rewrite(file, readFileSync(file, 'utf8'), (replace, textOf) => ({
    Program({body}) {
      for (const node of body) {
        if (node.directive) hoisted += `${textOf(node)}\n`;
        else if (node.type === 'FunctionDeclaration' && names.has(node.id.name))
          hoisted += `var ${node.id.name}=(${textOf(node)});\n`;
        else continue;
        replace(node, '');
      }
    },
  }));
  writeFileSync(file, hoisted + rest);
}

export async function compileTypicalFunctionsEagerly() {
  const called = await calledFunctions();
  for (const entry of Object.keys(TYPICAL_USES))
    parenthesize(resolve(`lib/${entry}-start.js`), called.get(`${entry}-start.js`));
}
