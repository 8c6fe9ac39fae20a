// npm run bench [-- typical bundled cold runtimes commands sizes warm growth types]. docs/inside/performance.md has the method.
const {buildSync} = require('esbuild');
const {execFileSync} = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const {VERSIONS, installRelease} = require('../.ci/releases');
const {dependenciesOn, tool} = require('../.ci/tools');
const scripts = require('./scripts');
const typical = require('./typical');
const {PARSERS, SCALAR, STRUCTURED, optionCount} = require('./workload');

const root = path.resolve(__dirname, '..');
const project = fs.mkdtempSync(path.join(os.tmpdir(), 'optwright-bench-'));
process.on('exit', () => fs.rmSync(project, {recursive: true, force: true}));

/** The last release is installed under this name, as no start may be slower than its. */
const RELEASE = `optwright-${VERSIONS.at(-1)}`;
const onRelease = (script) => script.replace(/'optwright(?=['/])/g, `'${RELEASE}`);

/** Under `npm run bench`, each program would take itself for a script of npm's. */
const shellEnv = () => Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('npm_')));

function installAll() {
  const npm = (cwd, ...args) =>
    execFileSync('npm', [...args, '--prefer-offline', '--ignore-scripts', '--silent'], {cwd, encoding: 'utf8'});
  const tarball = npm(root, 'pack', '--pack-destination', project).trim().split('\n').at(-1);
  const peers = ['optionator', 'commander', 'meow', 'oppa', 'type-flag', 'mri', '@stricli/core', 'citty'].map(
    (name) => `${name}@${require(`../node_modules/${name}/package.json`).version}`,
  );
  peers.push(`commander-15@npm:commander@${dependenciesOn('commander-15').commander}`);
  fs.writeFileSync(path.join(project, 'package.json'), '{"name": "bench", "version": "1.0.0"}');
  const released = path.join(installRelease(VERSIONS.at(-1)), `${RELEASE}.tgz`);
  npm(project, 'install', `./${tarball}`, `${RELEASE}@file:${released}`, ...peers);
  return peers;
}

const least = (values) => Math.min(...values);
const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

/** Each round runs every job once, starting one further on, so that a slow spell of the machine falls on all alike. */
function interleave(rounds, jobs, pick = median) {
  const names = Object.keys(jobs);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length];
      samples[name].push(jobs[name]());
    }
  }
  const summary = (runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((key) => [key, pick(runs.map((run) => run[key]))]));
  return Object.fromEntries(names.map((name) => [name, summary(samples[name])]));
}

let scriptCount = 0;
function job(source, isModule, flags = [], runtime = process.execPath, words = []) {
  const file = path.join(project, `script-${scriptCount++}.${isModule ? 'mjs' : 'cjs'}`);
  fs.writeFileSync(file, source);
  return () => JSON.parse(execFileSync(runtime, [...flags, file, ...words], {cwd: project, env: shellEnv()}));
}

/** The job's first run fills a cache of its own, and is not counted. */
function withCompileCache(script, makeJob) {
  const folder = fs.mkdtempSync(path.join(project, 'cache-'));
  const run = makeJob(scripts.withCompileCache(script, folder));
  run();
  const isFilled = fs.readdirSync(folder, {recursive: true, withFileTypes: true}).some((entry) => entry.isFile());
  if (!isFilled) throw new Error('Node wrote no compile cache.');
  return run;
}

/** Gives a program that imports the bundle, so that the clock starts before the bundle is read. */
function bundled(program) {
  const outfile = path.join(project, `bundle-${scriptCount++}.mjs`);
  // commander is CommonJS, and requires Node's modules.
  const js = "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);";
  const stdin = {contents: scripts.withStaticImport(program), resolveDir: project};
  buildSync({stdin, outfile, banner: {js}, bundle: true, minify: true, format: 'esm', platform: 'node'});
  return `await import('./${path.basename(outfile)}');`;
}

/** A job for each source, and for each that loads optwright a second one on the last release. */
function jobsWithRelease(sources, makeJob) {
  const jobs = Object.entries(sources).flatMap(([name, source]) => [
    [name, makeJob(source, name)],
    ...(onRelease(source) === source ? [] : [[`${name}, ${VERSIONS.at(-1)}`, makeJob(onRelease(source), name)]]),
  ]);
  return Object.fromEntries(jobs);
}

function parserSources(script, names) {
  const sources = Object.fromEntries(names.map((name) => [name, script(PARSERS[name], SCALAR)]));
  for (const name of ['optwright', 'optionator']) sources[`${name}, structured`] = script(PARSERS[name], STRUCTURED);
  return sources;
}

const parserJob = (source, name) => job(source, PARSERS[name]?.module);

function table(titles, rows) {
  const cell = (value) => (typeof value === 'number' ? String(+value.toPrecision(3)) : value);
  console.log(
    `\n${[titles, titles.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n')}`,
  );
}

const verdicts = [];
const target = (work, ratio, limit) => verdicts.push([work, ratio, limit, ratio <= limit ? 'met' : 'MISSED']);

const releasedTime = (results, name) => results[`${name}, ${VERSIONS.at(-1)}`]?.time;

function targetsOfRelease(results, where) {
  for (const [name, {time}] of Object.entries(results)) {
    if (releasedTime(results, name)) target(`${where}: ${name} / ${RELEASE}`, time / releasedTime(results, name), 1);
  }
}

// conda-forge's Node has no code cache for its own modules, so commander would start far more slowly than for most users.
const newest = (name) => tool(name === 'node' ? 'node-from-npm' : name);

const titleOf = (name, runtime) => `${name} ${execFileSync(runtime, ['--version'], {encoding: 'utf8'}).trim()}`;

function typicalStarts(title, ways) {
  const names = Object.keys(typical.PROGRAMS);
  const rows = ways.map(({name, runtime, without, limit, hasCache, isBundled}) => {
    const where = `${title}, ${titleOf(name, runtime)}${hasCache ? ', compile cache' : ''}`;
    const programs = Object.fromEntries(Object.entries(typical.PROGRAMS).filter(([each]) => each !== without));
    const start = (source) => job(source, true, [], runtime, typical.WORDS);
    const jobs = jobsWithRelease(programs, (program) => {
      const script = scripts.untilAction(isBundled ? bundled(program) : program, typical.EXPECTED);
      return hasCache ? withCompileCache(script, start) : start(script);
    });
    const results = interleave(41, jobs);
    const ratio = results.optwright.time / results['commander 14'].time;
    if (limit) target(`${where}: optwright / commander 14`, ratio, limit);
    targetsOfRelease(results, where);
    return [where, releasedTime(results, 'optwright'), ...names.map((each) => results[each]?.time ?? ''), ratio];
  });
  table(['The typical program, ms', RELEASE, ...names, 'optwright / commander 14'], rows);
}

const SUITES = {
  typical: () =>
    typicalStarts('installed', [
      // commander 15 needs a later Node than the oldest that optwright takes.
      {name: 'node', runtime: process.execPath, without: 'commander 15', limit: 1.2},
      {name: 'node', runtime: newest('node'), limit: 1.6},
      {name: 'node', runtime: newest('node'), limit: 1.05, hasCache: true},
      {name: 'bun', runtime: newest('bun'), without: 'commander 15'},
    ]),

  bundled: () =>
    typicalStarts('bundled', [
      {name: 'node', runtime: newest('node'), limit: 3, isBundled: true},
      {name: 'node', runtime: newest('node'), limit: 1.8, isBundled: true, hasCache: true},
    ]),

  cold() {
    const results = interleave(41, jobsWithRelease(parserSources(scripts.cold, Object.keys(PARSERS)), parserJob));
    targetsOfRelease(results, 'cold');
    table(
      ['Cold', 'ms', 'Peak MiB'],
      Object.entries(results).map(([name, {time, memory}]) => [name, time, memory]),
    );
    const ratio = (one, other) => results[one].time / results[other].time;
    target('cold, scalar options / optionator', ratio('optwright', 'optionator'), 0.45);
    target('cold, structured values / optionator', ratio('optwright, structured', 'optionator, structured'), 0.65);
    target('cold, optwright/meow / meow', ratio('optwright/meow', 'meow'), 0.25);
  },

  runtimes() {
    const names = ['optwright', 'optionator', 'optwright/cli', 'commander'];
    const rows = ['node', 'bun'].map((name) => {
      const runtime = newest(name);
      const sources = Object.fromEntries(names.map((each) => [each, scripts.cold(PARSERS[each], SCALAR)]));
      const jobs = jobsWithRelease(sources, (source) => job(source, false, [], runtime));
      const results = interleave(41, jobs);
      targetsOfRelease(results, `cold, ${titleOf(name, runtime)}`);
      return [titleOf(name, runtime), ...names.map((each) => results[each].time)];
    });
    table(['Cold, ms', ...names], rows);
  },

  commands() {
    const programWith = (count) => {
      const {program, files} = scripts.manyCommands(count);
      for (const [name, source] of files) fs.writeFileSync(path.join(project, name), source);
      return program;
    };
    const jobs = jobsWithRelease({one: programWith(1), many: programWith(200)}, (source) => job(source));
    const results = interleave(41, jobs);
    targetsOfRelease(results, 'commands');
    const {one, many} = results;
    table(
      ['Commands of 20 options', 'ms'],
      [
        ['1', one.time],
        ['200', many.time],
      ],
    );
    target('cold, 200 commands that load on demand / 1', many.time / one.time, 1.3);
  },

  sizes() {
    const bundles = [
      ['{defineCommand, ExitError}', 'optwright/cli', 3],
      ['{run}', 'optwright/cli', 290],
      ['{main}', 'optwright/cli'],
      ['{default}', 'optwright', 218],
      ['*', 'optwright/generate'],
      ['{default}', 'optwright/meow', 40],
      ['{oppa}', 'optwright/oppa', 40],
      ['{default}', 'optionator'],
      ['{Command}', 'commander'],
      ['{buildApplication, buildCommand, run}', '@stricli/core'],
      ['{defineCommand, runMain}', 'citty'],
    ];
    const rows = bundles.map(([names, entry, limit]) => {
      const stdin = {contents: `export ${names} from '${entry}';`, resolveDir: project};
      const {outputFiles} = buildSync({
        stdin,
        bundle: true,
        minify: true,
        format: 'esm',
        platform: 'node',
        write: false,
      });
      const kilobytes = outputFiles[0].contents.length / 1000;
      if (limit) target(`kB of ${names} from ${entry}, minified`, kilobytes, limit);
      return [entry, names, kilobytes];
    });
    table(['Minified ES bundle', 'Imports', 'kB'], rows);
  },

  warm() {
    const peers = Object.keys(PARSERS).filter((name) => !name.startsWith('optwright'));
    const sources = Object.entries(parserSources(scripts.warm, ['optwright', ...peers]));
    const jobs = Object.fromEntries(sources.map(([name, source]) => [name, parserJob(source, name)]));
    const results = interleave(15, jobs, least);
    table(
      ['Warm', 'µs'],
      Object.entries(results).map(([name, {time}]) => [name, time]),
    );
    target(
      'warm, scalar options / the fastest peer',
      results.optwright.time / Math.min(...peers.map((name) => results[name].time)),
      1,
    );
    target(
      'warm, structured values / optionator',
      results['optwright, structured'].time / results['optionator, structured'].time,
      0.4,
    );
  },

  growth() {
    // A young generation this large is never collected during the parse, so the heap's growth is all that was allocated.
    const flags = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256'];
    const rows = ['list', 'repeats'].map((kind) => {
      const sized = (name, size) => job(scripts.growth(name, kind, size), false, flags);
      const {small, large, peer} = interleave(7, {
        small: sized('optwright', 10_000),
        large: sized('optwright', 100_000),
        peer: sized('optionator', 10_000),
      });
      target(`${kind}: time of 100,000 / 10,000`, large.time / small.time, 12);
      target(`${kind}: memory of 100,000 / 10,000`, large.memory / small.memory, 12);
      return [kind, small.time, large.time, small.memory, large.memory, peer.time];
    });
    table(['Growth', '10,000: ms', '100,000: ms', '10,000: MiB', '100,000: MiB', 'optionator, 10,000: ms'], rows);
  },

  types: () => require('./types').measure({project, interleave, table, target}),
};

const {suites} = require('optwright/cli').run({
  name: 'npm run bench --',
  positionals: [{name: 'suites', type: '[String]', enum: Object.keys(SUITES), default: Object.keys(SUITES)}],
});
const peers = installAll();
console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}; ${optionCount} options; ${peers.join(', ')}`,
);
for (const name of suites) SUITES[name]();
table(['Target', 'Measured', 'At most', ''], verdicts);
