// The program that a new user writes, as the docs of each parser would have it. Its action calls `done`.

const WORDS = '--port 3000 --timeout 90s --verbose --level debug --workers 4 --tag a --tag b public'.split(' ');

/** What the action must get from those words. `dir` is left out, as only optwright makes it absolute. */
const EXPECTED = {port: 3000, timeout: 90_000, verbose: true, level: 'debug', workers: 4, tag: ['a', 'b']};

/** The other parsers leave ranges and durations to the author. */
const READERS = `
  function integer(text, min, max = Infinity) {
    if (!/^\\d+$/.test(text) || text < min || text > max) throw new Failure('Not an integer in range.');
    return Number(text);
  }
  function duration(text) {
    const [, count, unit] = /^(\\d+)(ms|s|m|h)$/.exec(text) ?? [];
    if (!unit) throw new Failure('Not a duration.');
    return count * {ms: 1, s: 1000, m: 60000, h: 3600000}[unit];
  }`;

const optwright = `
  const {main} = await import('optwright/cli');
  await main({
    edition: 2,
    name: 'serve',
    version: '1.0.0',
    description: 'Serves a folder',
    envPrefix: 'SERVE',
    options: [
      {option: 'port', alias: 'p', type: 'Port', default: 8080, description: 'The port to listen on'},
      {option: 'timeout', type: 'Duration', default: '30s', description: 'How long a request may take'},
      {option: 'verbose', alias: 'v', type: 'Boolean', description: 'Log each request'},
      {option: 'level', type: 'String', enum: ['debug', 'info', 'warn'], default: 'info', description: 'What to log'},
      {option: 'workers', type: 'Int', min: 1, default: 1, description: 'How many processes to start'},
      {option: 'tag', type: '[String]', repeatable: true, description: 'A tag for the log'},
    ],
    positionals: [{name: 'dir', type: 'Path', required: true, description: 'The folder to serve'}],
    action: (args) => done(args, args.dir),
  });`;

const commander = (name) => `
  const {Command, InvalidArgumentError: Failure, Option} = await import('${name}');
  ${READERS}
  await new Command('serve')
    .version('1.0.0')
    .description('Serves a folder')
    .addOption(new Option('-p, --port <port>', 'The port to listen on').argParser((text) => integer(text, 0, 65535)).default(8080).env('SERVE_PORT'))
    .addOption(new Option('--timeout <duration>', 'How long a request may take').argParser(duration).default(30000, '30s').env('SERVE_TIMEOUT'))
    .addOption(new Option('-v, --verbose', 'Log each request').env('SERVE_VERBOSE'))
    .addOption(new Option('--level <level>', 'What to log').choices(['debug', 'info', 'warn']).default('info').env('SERVE_LEVEL'))
    .addOption(new Option('--workers <count>', 'How many processes to start').argParser((text) => integer(text, 1)).default(1).env('SERVE_WORKERS'))
    .addOption(new Option('--tag <tag>', 'A tag for the log').argParser((text, tags = []) => [...tags, text]).env('SERVE_TAG'))
    .argument('<dir>', 'The folder to serve')
    .action((dir, options) => done(options, dir))
    .parseAsync();`;

// stricli and citty read no variables, so these two programs do less than the others.
const stricli = `
  const {buildApplication, buildCommand, run} = await import('@stricli/core');
  const Failure = Error; ${READERS}
  const command = buildCommand({
    docs: {brief: 'Serves a folder'},
    parameters: {
      flags: {
        port: {kind: 'parsed', parse: (text) => integer(text, 0, 65535), default: '8080', brief: 'The port to listen on'},
        timeout: {kind: 'parsed', parse: duration, default: '30s', brief: 'How long a request may take'},
        verbose: {kind: 'boolean', brief: 'Log each request'},
        level: {kind: 'enum', values: ['debug', 'info', 'warn'], default: 'info', brief: 'What to log'},
        workers: {kind: 'parsed', parse: (text) => integer(text, 1), default: '1', brief: 'How many processes to start'},
        tag: {kind: 'parsed', parse: String, variadic: true, optional: true, brief: 'A tag for the log'},
      },
      aliases: {p: 'port', V: 'verbose'},
      positional: {kind: 'tuple', parameters: [{parse: String, placeholder: 'dir', brief: 'The folder to serve'}]},
    },
    func: (flags, dir) => done(flags, dir),
  });
  await run(buildApplication(command, {name: 'serve', versionInfo: {currentVersion: '1.0.0'}}), process.argv.slice(2), {process});`;

const citty = `
  const {defineCommand, runMain} = await import('citty');
  const Failure = Error; ${READERS}
  await runMain(defineCommand({
    meta: {name: 'serve', version: '1.0.0', description: 'Serves a folder'},
    args: {
      port: {type: 'string', alias: 'p', default: '8080', description: 'The port to listen on'},
      timeout: {type: 'string', default: '30s', description: 'How long a request may take'},
      verbose: {type: 'boolean', alias: 'v', description: 'Log each request'},
      level: {type: 'enum', options: ['debug', 'info', 'warn'], default: 'info', description: 'What to log'},
      workers: {type: 'string', default: '1', description: 'How many processes to start'},
      tag: {type: 'string', description: 'A tag for the log'},
      dir: {type: 'positional', required: true, description: 'The folder to serve'},
    },
    run({args, rawArgs}) {
      // citty keeps only the last use of an option.
      const tag = rawArgs.filter((_, index) => rawArgs[index - 1] === '--tag');
      done({...args, port: integer(args.port, 0, 65535), timeout: duration(args.timeout), workers: integer(args.workers, 1), tag}, args.dir);
    },
  }));`;

const PROGRAMS = {
  optwright,
  'commander 14': commander('commander'),
  'commander 15': commander('commander-15'),
  stricli,
  citty,
};

module.exports = {EXPECTED, PROGRAMS, WORDS};
