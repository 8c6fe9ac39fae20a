// The scripts that are measured. Each prints one JSON object.
const json = JSON.stringify;

const CHECK = "if (result.format !== 'json') throw new Error('The parse went wrong: ' + JSON.stringify(result));";
const KIB = 'process.resourceUsage().maxRSS';
const NOW = 'Number(process.hrtime.bigint())';

/** Load, define and parse once. */
function cold({load, define, parse}, argv) {
  return `const argv = ${json(argv)}; const start = ${NOW};
    ${load} ${define} const result = ${parse};
    const time = (${NOW} - start) / 1e6; ${CHECK} console.log(JSON.stringify({time, memory: ${KIB} / 1024}));`;
}

/** A whole program, from before its import to the start of its action. */
function untilAction(program, expected) {
  return `globalThis.done = (options, dir) => {
      const time = (${NOW} - start) / 1e6;
      const got = JSON.stringify(options, ${json(Object.keys(expected))});
      if (got !== ${json(json(expected))} || !dir.endsWith('public')) throw new Error('The parse went wrong: ' + got);
      console.log(JSON.stringify({time}));
    };
    const start = ${NOW}; ${program}`;
}

/** The program as its author would write it for a bundler, which can then drop what is not imported. */
const withStaticImport = (program) =>
  program.replace(
    /const (\{.*\}) = await import\((.*)\);/,
    (_, names, from) => `import ${names.replaceAll(':', ' as')} from ${from};`,
  );

/** The cache is turned on before the clock starts, as that costs every parser the same. */
const withCompileCache = (script, folder) =>
  `process.getBuiltinModule('node:module').enableCompileCache(${json(folder)}); ${script}`;

/** Microseconds for one parse, once the compiler has settled. The quickest spell is the least disturbed. */
function warm({load, define, parse}, argv) {
  return `const argv = ${json(argv)}; ${load} ${define} let result;
    function repeat(milliseconds) {
      const start = ${NOW}; let count = 0;
      while (${NOW} - start < milliseconds * 1e6) for (let turn = 0; turn < 20; turn++, count++) result = ${parse};
      return (${NOW} - start) / 1e3 / count;
    }
    repeat(300); const time = Math.min(...Array.from({length: 15}, () => repeat(20))); ${CHECK} console.log(JSON.stringify({time}));`;
}

/** A program on `main` with a file for each command, up to the start of the first one's action. */
function manyCommands(count) {
  const options = Array.from({length: 20}, (_, index) => ({
    option: `option-${index}`,
    type: ['Int', 'String', 'Boolean'][index % 3],
  }));
  const names = Array.from({length: count}, (_, index) => `command-${index}`);
  const command = `module.exports = {options: ${json(options)}, action({option0}) {
    if (option0 !== 1) throw new Error('The parse went wrong');
    console.log(JSON.stringify({time: (${NOW} - globalThis.start) / 1e6})); }};`;
  const stubs = names.map(
    (name) => `{command: '${name}', description: 'Does ${name}', load: () => import('./${name}.cjs')}`,
  );
  const program = `globalThis.start = ${NOW};
    require('optwright/cli').main({commands: [${stubs}]}, {args: ['command-0', '--option-0', '1']});`;
  return {program, files: names.map((name) => [`${name}.cjs`, command])};
}

const GROWING = {
  list: "['-n', Array.from({length: size}, (_, index) => index).join()]",
  repeats: "Array.from({length: size}, (_, index) => '-n=' + index)",
};

/** Milliseconds for one large parse, and the MiB of heap that it allocates. */
function growth(name, kind, size) {
  return `const parser = require('${name}')({options: [{option: 'n', type: '[Int]', concatRepeatedArrays: true}]});
    const make = (size) => ${GROWING[kind]};
    for (let turn = 0; turn < 30; turn++) parser.parse(make(1000), {slice: 0});
    const argv = make(${size}); gc();
    const heap = process.memoryUsage().heapUsed; const start = ${NOW};
    const {n} = parser.parse(argv, {slice: 0});
    const time = (${NOW} - start) / 1e6;
    if (n.length !== ${size}) throw new Error('The parse went wrong');
    console.log(JSON.stringify({time, memory: (process.memoryUsage().heapUsed - heap) / 2 ** 20}));`;
}

module.exports = {cold, untilAction, withCompileCache, withStaticImport, manyCommands, warm, growth};
