import {expect} from 'chai';
import fc from 'fast-check';
import {main} from 'optwright/cli';
import {config, flag, one, option} from '../support/notation';
import {runWith} from '../support/program';
import {holds} from '../support/property';
import {anyType} from '../support/typed-values';

const ONLY_HELP = {help: {hidden: true}, version: false, completion: false};

function help(definition, line = '--help', columns = undefined) {
  const {stdout, stderr} = runWith({name: 'app', builtIns: ONLY_HELP, ...definition}, line.split(' '), {
    env: {NO_COLOR: '1'},
    terminal: {isTTY: !!columns, columns},
  });
  expect(stderr).to.equal('');
  return stdout;
}

/** The row of `--val`, on one line. */
function rowOf(type, extra = {}, settings = {}) {
  const page = help({...config(option('val', type, extra)), ...settings});
  return /Options:\n([^]*?)\n(?:\n|$)/.exec(page)[1].trim().replace(/\s+/g, ' ');
}

const Colour = {typeOf: 'String', expected: 'a colour such as #f80'};

describe('a row of --help', () => {
  for (const [type, extra, row, settings] of [
    ['String', {}, '--val <text>'],
    ['Maybe Int', {}, '--val <integer>'],
    ['Int | Boolean', {}, '--val <integer|true|false>'],
    ['file::String', {}, '--val <file>'],
    ['file :: Maybe String', {}, '--val <file>'],
    ['[Int]', {}, '--val <integer>,...'],
    ['[id::Int]', {}, '--val <id>,...'],
    ['id::[Int]', {}, '--val <id>,...'],
    ['[[Date]]', {}, '--val [<date>,...],...'],
    ['(String, n::Maybe Int)', {}, '--val <text>[,<n>]'],
    ['{port: Maybe Port, host: String}', {}, '--val host=<text>[,port=<port>]'],
    ['{String: Bytes}', {}, '--val <key>=<size>,...'],
    ['{a: Int, ...}', {}, '--val a=<integer>[,<key>=<value>,...]'],
    ['server::{host: String, port: Int}', {}, '--val <server> (keys: host, port)'],
    [
      '{first: Int, second: Int, third: Int, last: Int}',
      {},
      '--val <key>=<value>,... (keys: first, second, third, last)',
    ],
    ['File | Int', {}, '--val <file|integer>', {typeAliases: {File: 'file::String'}}],
    ['out::File', {}, '--val <out>', {typeAliases: {File: 'file::String'}}],
    ['Tree', {}, '--val kids=[{kids=<value>},...]', {typeAliases: {Tree: '{kids: [Tree]}'}}],
    ['Colour', {}, '--val <colour> (a colour such as #f80)', {customTypes: {Colour}}],
    ['String', {enum: ['table', 'json']}, '--val <table|json>'],
    ['[String]', {enum: ['a', 'b']}, '--val <a|b>,...'],
    ['format::String', {enum: ['table', 'json']}, '--val <format> (one of: table, json)'],
    ['String', {enum: ['a|b', '']}, '--val <choice> (one of: a|b, "")'],
    ['[file::String]', {multi: true}, '--val <file>...'],
    ['[tag::String]', {repeatable: true, default: ['a,b', 'c']}, '--val <tag> (default: a,b, c; repeatable)'],
    ['[Int]', {concatRepeatedArrays: true}, '--val <integer>,... (repeatable)'],
    ['{String: String}', {repeatable: true, default: {A: 'x'}}, '--val <key>=<value> (default: A=x; repeatable)'],
    [
      '{String: Duration}',
      {repeatable: true, default: {a: 1000}},
      '--val <key>=<duration> (default: a=1s; repeatable)',
    ],
    ['when::String', {implicit: 'always'}, '--val[=<when>] (alone: always)'],
    ['String', {implicit: '::', takesNext: true}, '--val [<text>] (alone: ::)'],
    ['Duration', {default: 90_000, max: '5m'}, '--val <duration> (at most 5m; default: 1m30s)'],
    ['Int', {min: 1, max: 9}, '--val <integer> (1 to 9)'],
    ['Date', {min: '2020-01-02'}, '--val <date> (not before 2020-01-02)'],
    ['Boolean', {default: 'yes'}, '--val, --no-val (default: yes)'],
    ['Boolean', {default: true, boolean: false}, '--val <true|false> (default: true)'],
    ['String', {default: '\t'}, '--val <text> (default: \\t)'],
    ['{host: String}', {dotted: true}, '--val host=<text> (or by field, as in --val.host)'],
    ['{String: Int}', {dotted: true}, '--val <key>=<integer>,... (or by field, as in --val.<key>)'],
    ['String', {validate: /^v/, allowDash: true}, '--val <text>'],
    ['String', {}, '--val <text>', {envPrefix: 'APP'}],
    ['String', {env: 'OTHER'}, '--val <text> (env: OTHER)', {envPrefix: 'APP'}],
  ]) {
    it(`for ${type} is ${row}`, () => expect(rowOf(type, extra, settings)).to.equal(row));
  }

  it('never shows a type string, and an alias reads as its type', () => {
    holds(
      150,
      anyType.filter(({text}) => text !== 'Boolean'),
      ({text}) => {
        const shown = help(one(text)) + help(one(text), '--help val');
        expect(shown)
          .to.contain('--val')
          .and.not.match(/::|\$|\b(Maybe|String|Int|Boolean|RegExp|Object|Existing\w+|undefined)\b/);
        expect(help({...one('Same'), typeAliases: {Same: text}})).to.equal(help(one(text)));
      },
    );
  });

  it('lists some of very many choices, and --help NAME all', () => {
    const names = Array.from({length: 10_000}, (_, index) => `c${index}`);
    for (const choices of [names, Object.fromEntries(names.map((name) => [name, 'fine']))]) {
      const definition = one('String', {enum: choices});
      expect(help(definition)).to.match(/\bc19\b[^c]*and 9980 more/);
      expect(help(definition, '--help val', 80).match(/\bc\d+/g)).to.deep.equal(names);
    }
  });
});

describe("the author's layout", () => {
  it('stays on a terminal and in a pipe', () => {
    const definition = {
      ...one('String', {description: 'One of:\n  - fast\n  - safe', default: 'safe'}),
      append: 'Examples:\n  app a\n\n  app "b  c"',
    };
    for (const columns of [80, undefined]) {
      const page = help(definition, '--help', columns);
      expect(page).to.contain('\nExamples:\n  app a\n\n  app "b  c"\n');
      expect(page).to.match(/One of:\n( +) {2}- fast\n\1 {2}- safe\n\1\(default: safe\)\n/);
    }
  });

  it('wraps a long line under its own indent', () => {
    expect(help({append: 'Then:\n    one two three four five six seven\nend'}, '--help', 24)).to.contain(
      '\nThen:\n    one two three four\n    five six seven\nend\n',
    );
  });

  it('measures characters of several code points anywhere in a long text', () => {
    const word = fc.constantFrom('👨‍👩‍👧', '🇩🇪🇫🇷', 'e\u0301', '—', 'ab', '日本', `a${'\u0301'.repeat(300)}`);
    const standIns = new Map([
      ['👨‍👩‍👧', '日'],
      ['🇩🇪', '日'],
      ['🇫🇷', '本'],
      ['e\u0301', 'e'],
      ['—', '-'],
      [`a${'\u0301'.repeat(300)}`, 'a'],
    ]);
    const simple = (text) => [...standIns].reduce((whole, [from, to]) => whole.replaceAll(from, to), text);
    holds(30, fc.array(word, {minLength: 100, maxLength: 200}), (words) => {
      const append = words.join(' ');
      expect(simple(help({append}, '--help', 40))).to.equal(help({append: simple(append)}, '--help', 40));
    });
  });
});

describe('--help NAME', () => {
  const definition = {
    envPrefix: 'APP',
    configFile: {search: 'app.json'},
    options: [
      option('query', 'String', {
        key: 'sql',
        allowDash: true,
        validate: /\S/,
        dependsOn: ['and', 'db', ['not', 'wait=0']],
      }),
      option('db', '{host: name::String, tls: Boolean, ...}', {dotted: true, description: 'Where to connect'}),
      option('wait', 'Duration', {min: 0}),
      option('pin', 'Int', {secret: true}),
    ],
    mutuallyExclusive: [['query', 'pin']],
  };

  it('has what a row leaves out', () => {
    expect(help(definition)).to.match(/--query <text> +\(needs --db\)\n/);
    expect(help(definition, '--help query').split('\n')).to.deep.equal([
      '--query <text>',
      '',
      '  Must match: /\\S/',
      '  Needs: --db',
      '  Not with: --pin or --wait=0',
      '  The value may start with a dash',
      '  Variable: APP_QUERY',
      '  Key in a config file: sql',
      '',
    ]);
    expect(help(definition, '--help wait')).to.contain('  Value: a duration such as 30s\n  Range: at least 0\n');
    expect(help(definition, '--help pin')).to.contain('names a file with the value: APP_PIN_FILE\n');
  });

  it("lists a dotted option's fields, also when asked about one", () => {
    for (const line of ['--help db', '--help db.host'])
      expect(help(definition, line)).to.contain(
        '  Where to connect\n\n    --db.host <name>    or APP_DB_HOST\n    --db.tls            or APP_DB_TLS\n    --db.<key> <value>\n',
      );
  });

  it('leaves one line on the variables to the foot of --help', () => {
    expect(help(definition).match(/.*APP_.*/g)).to.deep.equal([
      'Options can also be set by variables, as --query by APP_QUERY.',
    ]);
  });

  it('says of an option that is barred that it cannot be used', () => {
    expect(runWith(definition, ['--query=a', '--db=host=a,tls=no', '--wait=0']).stderr).to.match(
      /^error: --query cannot be used with --wait=0\n/,
    );
  });
});

describe('the help of commands', () => {
  const paths = {name: 'paths', type: '[Path]'};
  const app = {
    options: [option('region', 'String', {alias: 'r'}), flag('verbose', {alias: 'v'}), flag('dry')],
    defaultCommand: 'dev',
    commands: [
      {command: 'dev', description: 'Serve it', positionals: [{name: 'root'}]},
      {
        command: 'copy',
        positionals: [
          {...paths, required: true},
          {name: 'count', type: 'Int', required: true},
        ],
      },
      {command: 'log', positionals: [{name: 'revision'}, {...paths, afterDashes: true}], allowUnknown: 'positional'},
      {command: 'ship', options: [option('region', 'Int'), flag('verify', {alias: 'v'})]},
    ],
  };

  it('marks the default one', () => {
    expect(help(app)).to.match(
      /^Usage: app \[options\] \[root\]\n {7}app \[options\] <command>\n[^]*dev +Serve it \(default\)\n/,
    );
    expect(help(app, 'help dev')).to.match(/^Usage: app \[dev\] \[options\] \[root\]\n/);
  });

  it('offers `help COMMAND` only where that can be typed', () => {
    expect(help(app)).to.match(/\nRun 'app help <command>' for more on a command\.\n$/);
    expect(help({commands: [{command: 'a'}], positionals: [paths]})).to.contain("Run 'app <command> --help'");
  });

  it('shows lists among the positionals, and those after the dashes', () => {
    expect(help(app, 'copy --help')).to.match(
      /^Usage: app copy \[options\] <paths>\.\.\. <count>\n[^]*<count> +\(a whole number\)/,
    );
    expect(help(app, 'log --help')).to.match(
      /^Usage: app log \[options\] \[revision\] \[-- <paths>\.\.\.\]\n[^]*not listed here are taken as arguments/,
    );
  });

  it("shows a parent's options only by the names that still mean them", () => {
    expect(help(app, 'ship --help')).to.match(
      /\nOptions:\n +--region <integer>\n +-v, --verify\n\nGlobal options:\n +--verbose\n +--dry\n$/,
    );
  });

  it('follows builtIns', () => {
    const builtIns = {
      help: {alias: '?', description: 'Explain'},
      version: {hidden: true},
      completion: false,
      showConfig: true,
    };
    expect(help({builtIns})).to.match(/\nOptions:\n {2}-\?, --help +Explain\n +--show-config +Show the settings.*\n$/);
  });

  it('lists commands without loading them', async () => {
    let text = '';
    const load = () => expect.fail('it was loaded');
    await main(
      {name: 'app', defaultCommand: 'ship', commands: [{command: 'ship', alias: 's', description: 'Ship it', load}]},
      {args: ['--help'], env: {}, stdout: {write: (part) => (text += part)}, exit() {}},
    );
    expect(text).to.contain('\nCommands:\n  ship, s  Ship it (default)\n');
  });
});
