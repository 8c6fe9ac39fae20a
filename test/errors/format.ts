import {expect} from 'chai';
import optwright, {formatError, ParseError} from 'optwright';
import {config, errorsOf, flag, one, option} from '../support/notation';

const backup = config(
  option('server', '{host: String, ports: [Int]}'),
  option('format', '[String]', {enum: ['json', 'csv'], alias: 'f'}),
  option('user', 'String', {env: 'USER_NAME'}),
  option('key', 'String'),
  option('jobs', 'Int', {env: 'JOBS'}),
  flag('push', {dependsOn: ['and', 'user', 'key', ['not', 'jobs']]}),
);
const shown = (input, options = {}, definition = backup) =>
  formatError(errorsOf(definition, input, options), options).split('\n');

describe('errors', () => {
  it('are all shown at once, each with a caret', () => {
    expect(shown(['--server', 'host: db, ports: [1, 80a]', '--fromat', 'json'], {program: 'backup'})).to.deep.equal([
      'error: --server: server.ports[1] must be a whole number, got "80a"',
      '  backup --server "host: db, ports: [1, 80a]" --fromat json',
      '                                        ^^^',
      'error: unknown option --fromat; did you mean --format?',
      '  backup --server "host: db, ports: [1, 80a]" --fromat json',
      '                                              ^^^^^^^^',
    ]);
  });

  it('point at one choice in a list', () => {
    expect(shown(['-f=csv,jsno'])).to.deep.equal([
      'error: -f: format[1] must be json or csv, got "jsno"; did you mean json?',
      '  -f=csv,jsno',
      '         ^^^^',
    ]);
  });

  it('name the variable', () => {
    expect(shown([], {env: {JOBS: 'x'}})).to.deep.equal([
      'error: JOBS must be a whole number, got "x"',
      '  JOBS=x',
      '       ^',
    ]);
  });

  for (const [input, line, definition] of [
    [['--push', '--user=u', '--jobs=1'], 'error: --push needs --key and no --jobs'],
    [['--zebra'], 'error: unknown option --zebra'],
    [['--no-psh'], 'error: unknown option --no-psh; did you mean --no-push?'],
    [
      ['--no-cahce'],
      'error: unknown option --no-cahce; did you mean --no-cache?',
      config(flag('fix'), flag('no-cache')),
    ],
    [['--val=[[1,2],x]'], 'error: --val: val[1] must be a whole number, got "x"', one('([Int], Int)')],
    [
      ['-a'],
      'error: -a needs -b, and a default does not count',
      config(flag('a', {dependsOn: 'b'}), flag('b', {default: true})),
    ],
    [['-push'], 'error: unknown option -p in -push; did you mean --push?'],
    [['-fjson'], '  hint: if json is the value, write -f json or -f=json'],
    [['--key', '-x'], '  hint: if -x is the value, write --key=-x'],
    [['--server', 'hots: a'], 'error: --server has no key "hots"; did you mean host?'],
    [['--server', 'host: a'], 'error: --server: server.ports is missing; it must be a list'],
    [['—key', 'x'], 'error: —key starts with a typographic dash, not a hyphen; did you mean --key?'],
    [['--val=x'], "  hint: unknown type name 'Strng'; did you mean String?", one('[Strng]')],
  ]) {
    it(`say: ${line.trim()}`, () => expect(shown(input, {}, definition)).to.include(line));
  }

  it('leave out what only follows from another error', () => {
    const definition = {
      ...config(
        option('name', 'String', {required: true}),
        option('n', 'Int', {required: true}),
        flag('go', {dependsOn: 'n'}),
      ),
      positionals: [],
    };
    expect(errorsOf(definition, '--nmae x -n y --go').map(({code}) => code)).to.deep.equal([
      'UNKNOWN_OPTION',
      'INVALID_VALUE',
    ]);
  });

  it('line the caret up after wide and control characters', () => {
    expect(shown(['--key', '日本\x1b[2J', '--jobs', 'x']).slice(1)).to.deep.equal([
      '  --key 日本\\u001b[2J --jobs x',
      `${' '.repeat(29)}^`,
    ]);
  });

  it('fit the width, and keep the caret on its part', () => {
    const lines = shown([...Array(20).fill('before'), '--jobs', 'BAD', ...Array(20).fill('after')], {width: 30});
    expect(Math.max(...lines.map((line) => line.length))).to.be.at.most(30);
    expect(lines.at(-2).indexOf('BAD')).to.equal(lines.at(-1).indexOf('^^^'));
  });

  it('have colour only when asked', () => {
    expect(shown(['--zebra'], {color: true})[0]).to.equal(
      '\x1b[1m\x1b[31merror:\x1b[39m\x1b[22m unknown option --zebra',
    );
  });

  it('carry details that are not enumerable', () => {
    let error;
    try {
      optwright(backup).parse('--jobs x --usr');
    } catch (thrown) {
      error = thrown;
    }
    expect(error)
      .to.be.instanceOf(ParseError)
      .and.include({name: 'ParseError', code: 'INVALID_VALUE', option: 'jobs', argument: 'x'});
    expect(error.errors.map(({suggestions}) => suggestions)).to.deep.equal([[], ['--user']]);
    expect(Object.keys(error)).to.deep.equal([]);
    expect(formatError(error)).to.contain('--jobs must be').and.contain('unknown option --usr');
  });
});
