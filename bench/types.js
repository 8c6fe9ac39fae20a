// How long the compiler takes to check programs that use the package, and how many types it instantiates for them.
const {execFileSync} = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const json = JSON.stringify;
const SHAPES = ['Int', '[String]', 'Maybe Number', '{host: String, port: Maybe Int}', '(Int, Date) | Boolean'];

/** Options numbered from `first`, whose type strings repeat after `distinctTypes`. */
function optionsFrom(first, count, distinctTypes) {
  return Array.from({length: count}, (_, offset) => first + offset).map((index) => ({
    option: `some-option-${index}`,
    type: `label${index % distinctTypes}::${SHAPES[index % SHAPES.length]}`,
    description: `Option ${index}`,
    ...(index % 10 === 0 && {default: '1', enum: ['1', '2']}),
  }));
}

const usesOf = (options) => options.map(({option}) => option.replace('some-option-', 'args.someOption'));

/** A file that defines 200 options, with this many different type strings among them, and reads each value. */
function largeDefinition(distinctTypes, edition) {
  const options = optionsFrom(0, 200, distinctTypes);
  return {
    'main.mts': `import optwright from 'optwright';
      const args = optwright(${json({edition, options})}).parse('');
      export const all = [${usesOf(options)}];`,
  };
}

/** A program that loads 30 files. Each has 20 options of its own, and an action that reads them and 5 shared ones. */
function manyCommands(edition) {
  const shared = optionsFrom(600, 5, 20);
  const names = Array.from({length: 30}, (_, index) => `command${index}`);
  const commands = names.map((name, index) => {
    const options = optionsFrom(index * 20, 20, 20);
    const source = `import {defineCommand} from 'optwright/cli'; import {shared} from './shared.mjs';
      export default defineCommand(shared, {
        options: ${json(options)},
        async action(args, {stdout}) { stdout.write(JSON.stringify([${usesOf([...shared, ...options])}])); },
      });`;
    return [`${name}.mts`, source];
  });
  const stubs = names.map((name) => `{command: '${name}', load: () => import('./${name}.mjs')}`);
  return {
    ...Object.fromEntries(commands),
    'shared.mts': `import {defineConfig} from 'optwright/cli'; export const shared = defineConfig(${json({edition, options: shared})});`,
    'main.mts': `import {main} from 'optwright/cli'; import {shared} from './shared.mjs';
      const args = await main({...shared, commands: [${stubs}]});
      export const one = args.command === 'command0' && args.someOption0;`,
  };
}

const PROGRAMS = {
  empty: {'main.mts': 'export {};'},
  large: largeDefinition(20, 2),
  varied: largeDefinition(200, 2),
  commands: manyCommands(2),
  largeWithoutEdition: largeDefinition(20),
};

function checkJob(folder, files) {
  fs.mkdirSync(folder, {recursive: true});
  for (const [name, source] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), source);
  const flags = ['--noEmit', '--strict', '--module', 'node16', '--extendedDiagnostics'];
  return () => {
    const start = performance.now();
    const report = execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags, 'main.mts'], {
      cwd: folder,
    });
    return {
      time: (performance.now() - start) / 1000,
      instantiations: Number(/^Instantiations: +(\d+)/m.exec(report)[1]),
    };
  };
}

function measure({project, interleave, table, target}) {
  const jobs = Object.entries(PROGRAMS).map(([name, files]) => [name, checkJob(path.join(project, name), files)]);
  const {empty, large, varied, commands, largeWithoutEdition} = interleave(9, Object.fromEntries(jobs));
  const row = (title, {time, instantiations}) => [
    title,
    time,
    time - empty.time,
    instantiations - empty.instantiations,
  ];
  table(
    ['Type check', 's', 'More than an empty file: s', 'Instantiations'],
    [
      row('an empty file', empty),
      row('200 options, 20 different type strings', large),
      row('the same without `edition`', largeWithoutEdition),
      row('200 options, all different', varied),
      row('30 command files of 20 options each', commands),
    ],
  );
  target('seconds that 200 options add to a type check', large.time - empty.time, 1);
  target('seconds that 30 command files add to a type check', commands.time - empty.time, 2);
}

module.exports = {measure};
