import {expect} from 'chai';
import optwright, {ParseError} from 'optwright';
import {flag, option} from '../support/notation';

const helpAt = (columns, ...options) =>
  optwright({options, stdout: {isTTY: true, columns}})
    .generateHelp()
    .split('\n');

describe('generateHelp', () => {
  it('lines up wide characters, accents and colour codes', () => {
    const options = [flag('名前'), flag('e\u0301tat'), flag('👍👍'), flag('\x1b[1mbold\x1b[22m')].map((each) => ({
      ...each,
      description: 'x',
    }));
    expect(helpAt(80, ...options)).to.deep.equal(options.map((each) => `  --${each.option}  x`));
  });

  it('wraps by columns', () => {
    expect(helpAt(24, flag('a', {description: '日本語の説明は空白なしで続きます'}))).to.deep.equal([
      '  -a  日本語の説明は空',
      '      白なしで続きます',
    ]);
    const words = 'one two three four five six seven';
    const coloured = helpAt(24, flag('a', {description: words.replace(/\w+/g, '\x1b[31m$&\x1b[39m')}));
    expect(coloured).to.deep.equal(
      helpAt(24, flag('a', {description: words})).map((line) => line.replace(/[a-z]{3,}/g, '\x1b[31m$&\x1b[39m')),
    );
  });

  it('is readable on a terminal of 0 or very few columns', () => {
    const described = flag('all', {description: 'Do everything that can be done'});
    expect(helpAt(0, described)).to.deep.equal(['  --all  Do everything that can be done']);
    expect(helpAt(3, described)).to.deep.equal(helpAt(24, described));
  });

  it('shows the added keys', () => {
    const lines = helpAt(
      200,
      option('a', '[Int]', {default: [1, 2]}),
      option('b', 'Int', {default: 4, defaultDescription: 'the cores'}),
      option('c', 'String', {enum: {json: 'one object', csv: 'rows'}}),
      option('d', 'Int', {count: true}),
      option('e', 'Int', {implicit: 1}),
      option('f', '[Int]', {multi: true}),
      flag('g', {deprecated: 'use -a', env: 'G'}),
      flag('h', {dependsOn: ['or', 'c=json', ['not', 'a']]}),
      option('i', 'String', {validate: /^v/, required: () => false}),
    );
    expect(lines).to.deep.equal([
      '  -a [Int]   default: 1,2',
      '  -b Int     default: the cores',
      '  -c String  either: json (one object) or csv (rows)',
      '  -d         repeatable',
      '  -e[=Int]   alone: 1',
      '  -f Int...',
      '  -g         env: G - deprecated: use -a',
      '  -h         needs: -c=json or no -a',
      '  -i String  matching: /^v/ - required: in some cases',
    ]);
  });

  it('shows ranges, and the ways of taking a value', () => {
    const lines = helpAt(
      200,
      option('a', 'Duration', {min: 500, max: '1m', default: 1000}),
      option('b', '[String]', {repeatable: true}),
      option('c', 'Object', {repeatable: true}),
      option('d', 'Int', {implicit: 1, takesNext: true}),
      option('e', '{x: Int}', {dotted: true}),
    );
    expect(lines).to.deep.equal([
      '  -a Duration  min: 500ms - max: 1m - default: 1s',
      '  -b [String]  repeatable: one item each',
      '  -c Object    repeatable: one pair each',
      '  -d [<Int>]   alone: 1',
      '  -e {x: Int}  by field: --e.KEY',
    ]);
  });

  it('shows the default command, the words after the dashes, and the names that a command leaves', () => {
    const parser = optwright({
      name: 'git',
      stdout: {},
      options: [flag('verbose', {alias: 'v'}), flag('all')],
      defaultCommand: 'log',
      commands: [
        {
          command: 'log',
          options: [flag('verify', {alias: 'v'}), option('all', 'Int')],
          positionals: [{name: 'paths', type: '[String]', afterDashes: true}],
        },
      ],
    });
    expect(parser.generateHelp()).to.match(/\n {2}log +default\n/);
    expect(parser.generateHelp({command: 'log'})).to.match(
      /^Usage: git \[log\] \[options\] \[-- <paths>\.\.\.\]\n[^]*Global options:\n {2}--verbose$/,
    );
  });

  it('describes a command', () => {
    const parser = optwright({
      name: 'git',
      stdout: {},
      options: [flag('verbose')],
      commands: [
        {
          command: 'add',
          description: 'Stage files',
          options: [flag('force', {description: 'even ignored ones'})],
          positionals: [{name: 'files', type: '[String]', required: true}],
        },
      ],
    });
    expect(parser.generateHelp()).to.match(/^Usage: git \[options\] \[command\]\n\nCommands:\n {2}add +Stage files\n/);
    expect(parser.generateHelp({command: 'add'})).to.match(
      /^Usage: git add \[options\] <files\.\.\.>[^]*--force[^]*Global options:\n {2}--verbose$/,
    );
    expect(parser.generateHelpForOption('force', {command: ['add']})).to.contain('Even ignored ones.');
    expect(() => parser.generateHelp({command: 'ad'})).to.throw(ParseError, /perhaps you meant 'add'/);
  });
});
