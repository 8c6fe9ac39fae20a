import {expect} from 'chai';
import optwright, {DefinitionError, ParseError} from 'optwright';
import {ExitError, main} from 'optwright/cli';
import {z} from 'zod';
import {cases, fails, flag, one, option} from '../support/notation';
import {runWith} from '../support/program';

const two = (...options) => ({edition: 2, options});
const store = {edition: 2, commands: [{command: 'clear', options: [flag('yes', {alias: 'y'})]}]};
const files = {edition: 2, positionals: [{name: 'files', type: '[String]'}]};
const tags = (extra) => option('tags', '[String]', extra);

async function mainWith(config, words) {
  const seen = {text: '', status: undefined, value: undefined};
  const output = {write: (text) => (seen.text += text)};
  const exit = (status) => (seen.status = status);
  seen.value = await main(config, {argv: ['node', 'app', ...words], env: {}, stdout: output, stderr: output, exit});
  return seen;
}

describe('edition 2', () => {
  cases('a word that nothing takes', [
    [store, ['clear', '-y'], {command: 'clear', yes: true}],
    [store, ['clear', 'prod', '-y'], fails('UNEXPECTED_POSITIONAL')],
    [two(), ['--', 'a'], fails('UNEXPECTED_POSITIONAL')],
    [two(), {_: ['a']}, fails('UNKNOWN_OPTION')],
    [files, ['a', '--', '-b'], {files: ['a', '-b']}],
    [{...files, allowUnknown: true}, ['--x'], {files: [], _unknown: [{name: 'x', value: true}]}],
  ]);

  cases('a command is required', [
    [store, [], fails('MISSING_COMMAND')],
    [{edition: 2, commands: [{command: 'a', commands: [{command: 'b'}]}]}, ['a'], fails('MISSING_COMMAND')],
    [{...store, commandRequired: false}, [], {}],
    [{...store, action() {}}, [], {}],
    [{...store, positionals: [{name: 'file'}]}, [], {}],
    [{...store, defaultCommand: 'clear'}, [], {command: 'clear', yes: false}],
    [{edition: 2, commands: [{heading: 'None yet'}]}, [], {}],
  ]);

  cases('what is not given', [
    [
      two(flag('force'), tags(), option('loud', 'Int', {count: true}), option('name', 'String')),
      [],
      {force: false, tags: [], loud: 0},
    ],
    [two(option('a', 'Maybe Boolean'), option('b', 'Maybe [Int]'), option('c', 'Maybe Int', {count: true})), [], {}],
    [two(option('a', 'Maybe Boolean'), option('c', 'Maybe Int', {count: true})), ['--no-a', '-cc'], {a: false, c: 2}],
    [two(option('a', 'String', {default: ''}), option('b', 'Maybe Int', {default: null})), [], {a: '', b: null}],
    [two(option('a', 'Maybe Boolean', {default: false})), [], {a: false}],
    [two(tags({required: true})), [], fails('MISSING_REQUIRED')],
    [two(flag('yes', {required: true})), [], fails('MISSING_REQUIRED')],
    [two(flag('yes', {required: true})), ['--no-yes'], {yes: false}],
    [{...two(flag('a'), tags()), mutuallyExclusive: [['a', 'tags']]}, ['-a'], {a: true, tags: []}],
    [two(flag('a', {dependsOn: 'tags'}), tags()), ['-a'], fails('UNMET_DEPENDENCY')],
    [two(flag('a', {dependsOn: 'tags'}), tags()), [], {a: false, tags: []}],
    [two(tags({validate: (list) => list.length > 0})), [], {tags: []}],
    [two(tags({validate: z.array(z.string()).transform((list) => new Set(list))})), [], {tags: new Set()}],
    [two(tags({validate: z.array(z.string()).min(1)})), [], fails('MISSING_REQUIRED')],
    [two(tags(), option('n', 'Int', {required: ({tags}) => tags.length === 0})), [], fails('MISSING_REQUIRED')],
    [two(tags({env: 'TAGS'})), [], {tags: ['a']}, {env: {TAGS: 'a'}}],
  ]);

  const rivals = (extra = {}) => ({...two(flag('a', extra), flag('b', extra)), mutuallyExclusive: [['a', 'b']]});
  const level = option('level', 'Maybe String', {enum: ['low'], default: null});
  const consent = flag('agree', {required: true, validate: (agrees) => agrees});

  cases('a false, 0, [] or null in an object or a config', [
    [rivals({default: false}), {a: true, b: false}, {a: true, b: false}],
    [rivals(), [], {a: true, b: false}, {config: [{b: false}, {a: true}]}],
    [rivals(), ['--no-b'], {a: false, b: false}, {config: {a: true}}],
    [two(level), [], {level: null}],
    [two(level), {level: null}, {level: null}],
    [two(consent), {agree: false}, fails('INVALID_VALUE')],
    [two(consent), [], fails('INVALID_VALUE'), {config: {agree: false}}],
    [two(flag('a', {required: true, default: false})), [], {a: false}],
    [two(tags({overrideRequired: true}), option('n', 'Int', {required: true})), {tags: []}, fails('MISSING_REQUIRED')],
  ]);

  const pool = option('db', '{hosts: [String], at: Maybe (Int, Int)}', {
    dotted: true,
    default: {hosts: ['z']},
    env: 'DB',
  });

  cases('a repeat adds', [
    [two(pool), '--db.hosts a --db hosts=[b] --db.hosts c,d', {db: {hosts: ['a', 'b', 'c', 'd']}}],
    [two(pool), '--db.hosts a', {db: {hosts: ['a']}}, {env: {DB_HOSTS: 'e'}, config: {'db.hosts': ['f']}}],
    [two(pool), '--db.at 1,2 --db.at 3,4', {db: {hosts: ['z'], at: [3, 4]}}],
    [two(tags()), ['--tags', 'a,b', '--tags', 'c'], {tags: ['a', 'b', 'c']}],
    [two(tags({repeatable: true})), ['--tags', 'a,b', '--tags', 'c'], {tags: ['a,b', 'c']}],
    [two(tags({default: 'z'})), ['--tags', 'a'], {tags: ['a']}],
    [two(option('env', '{String: Int}')), ['--env', 'a=1', '--env', 'b=2'], {env: {a: 1, b: 2}}],
    [two(option('db', 'Maybe {host: String, port: Int}')), '--db host=a --db port=1', {db: {host: 'a', port: 1}}],
    [two(option('db', '{host: String, port: Int}')), '--db host=a --db host=b', fails('INVALID_VALUE', /db/)],
    [two(option('db', '{host: String, port: Int}')), '--db host=a', fails('INVALID_VALUE', /db/)],
    [two(option('port', 'Int')), ['--port', '1', '--port', '2'], {port: 2}],
    [two(option('at', '(Int, Int)')), ['--at', '1,2', '--at', '3,4'], {at: [3, 4]}],
  ]);

  it('takes an array to the letter, and attached values', () => {
    const parser = optwright({...files, options: [option('out', 'String', {alias: 'o'})]});
    expect(parser.parse(['a', 'b', '-ofile'])).to.deep.equal({out: 'file', files: ['a', 'b']});
    expect(parser.parseArgv(['a', 'b', 'c'])).to.deep.equal({files: ['c']});
  });

  it('takes its own result again, as input or as a config', () => {
    const parser = optwright({
      ...two(
        flag('json'),
        flag('yaml'),
        flag('pretty', {dependsOn: 'json'}),
        flag('all', {dependsOn: ['not', 'tags']}),
        option('loud', 'Int', {count: true, min: 1}),
        tags({validate: (list) => list.length > 0}),
      ),
      mutuallyExclusive: [['json', 'yaml']],
    });
    const result = parser.parse('--yaml --all');
    expect([parser.parse(result), parser.parse([], {config: result})]).to.deep.equal([result, result]);
    expect(parser.safeParse('--yaml --no-json').errors[0].code).to.equal('MUTUALLY_EXCLUSIVE');
  });

  it('gives each result a list of its own, with a source', () => {
    const parser = optwright(two(tags()));
    parser.parse([]).tags.push('a');
    expect(parser.safeParse([])).to.deep.include({value: {tags: []}, sources: {tags: {kind: 'default'}}});
  });

  it('holds for a loaded command', async () => {
    const config = {edition: 2, commands: [{command: 'clear', load: async () => ({options: [tags()], action() {}})}]};
    expect((await mainWith(config, ['clear'])).value).to.deep.equal({command: 'clear', tags: []});
    expect((await mainWith(config, ['clear', 'prod'])).text).to.contain('unexpected argument "prod"');
  });

  it('under main, refuses a typed command with no action, but gives its help', async () => {
    expect(await mainWith(store, ['clear']).catch(String)).to.match(
      /^DefinitionError: Command 'clear' has no 'action'/,
    );
    expect((await mainWith(store, ['clear', '--help'])).status).to.equal(0);
    expect((await mainWith(two(), [])).value).to.deep.equal({});
  });

  it("throws on a validator's bug, and blames the user only for an ExitError or a ParseError", () => {
    const throwing = (error) =>
      two(
        option('n', 'Int', {
          validate() {
            throw error;
          },
        }),
      );
    const bug = new TypeError('bug');
    expect(() => optwright(throwing(bug)).safeParse(['-n1'])).to.throw(bug);
    for (const error of [new ExitError('too small'), new ParseError('INVALID_VALUE', 'too small')])
      expect(runWith(throwing(error), ['-n1']).stderr).to.match(/^error: .*too small/);
  });

  for (const [definition, message] of [
    [two(flag('a', {requried: true})), /did you mean 'required'/],
    [two(flag('a', {aliases: ['b']})), /edition 2 has no 'aliases'; write 'alias'/],
    [{...two(flag('a', {boolean: false})), strict: false}, /no 'boolean'.*'Maybe Boolean'/],
    [two(tags({concatRepeatedArrays: true})), /'repeatable'/],
    [{...two(), defaults: {mergeRepeatedObjects: true}}, /^defaults: edition 2 has no 'mergeRepeatedObjects'/],
    [{...two(), completion: false}, /builtIns: \{completion: false\}/],
    [{...two(), edition: 3}, /edition must be the number 2, or left out, not 3/],
    [{...two(), edition: '2'}, /not "2"/],
    [{commands: [{command: 'a', edition: 2}]}, /Command 'a' is written for edition 2/],
  ]) {
    it(`refuses: ${message.source}`, () => expect(() => optwright(definition)).to.throw(DefinitionError, message));
  }
});

describe('in any edition', () => {
  const host = (extra = {}, type = 'String') => one(type, {implicit: true, takesNext: true, ...extra});

  cases('implicit: true', [
    [host(), ['--val'], {val: true}],
    [host(), ['--val', ' "true" '], {val: ' "true" '}],
    [host(), ['--val=true'], {val: 'true'}],
    [host({enum: ['a'], validate: /a/}), ['--val'], {val: true}],
    [host({validate: (text) => text.startsWith('a')}), ['--val'], {val: true}],
    [host({validate: z.string()}), ['--val'], {val: true}],
    [host({min: 5}, 'Port'), ['--val'], {val: true}],
    [host({}, 'Port'), ['--val=true'], fails('INVALID_VALUE')],
    [host({repeatable: true}, '[String]'), ['--val=a', '--val'], {val: true}],
    [host({repeatable: true}, '[String]'), ['--val', '--val=a'], {val: ['a']}],
    [host({repeatable: true}, '{a: Int}'), ['--val'], {val: true}],
    [host(), {val: true}, {val: true}],
    [host(), [], {val: true}, {config: {val: true}}],
    [host(), {val: false}, fails('INVALID_VALUE')],
  ]);

  it('implicit: true on a path', () =>
    expect(runWith(host({}, 'ExistingFile'), ['--val']).value).to.deep.equal({val: true, _: []}));

  it('a number that takesNext has left gets a warning, and a word does not', () => {
    const warningsOf = (line) => optwright(host({}, 'Duration')).safeParse(line).warnings;
    expect(warningsOf('--val 60')).to.deep.equal([
      '"60" was read as an argument; if 60 is the value of --val, write --val=60',
    ]);
    expect(warningsOf('--val 60.txt')).to.deep.equal([]);
  });

  it('an attached value that makes the word a slip for a long name gets a warning', () => {
    const parser = optwright({attachedValues: true, options: [{option: 'queue', alias: 'q', type: 'String'}]});
    expect(parser.safeParse('-queu')).to.deep.include({
      value: {queue: 'ueu', _: []},
      warnings: ['-q took the rest of its word as its value; if you meant a long option, write it with two dashes'],
    });
    expect(['-qmail', '-qurgent', '-qu'].flatMap((word) => parser.safeParse(word).warnings)).to.deep.equal([]);
  });

  it('a repeat that drops a list or an object gets one warning', () => {
    const warningsOf = (type, line) => optwright(one(type)).safeParse(line).warnings;
    expect(warningsOf('[String]', '--val a --val b --val c').join('|')).to.match(
      /^--val is given more than once[^|]*$/,
    );
    expect(warningsOf('Object', '--val a=1 --val b=2')).to.have.length(1);
    for (const [type, line] of [
      ['Int', '--val 1 --val 2'],
      ['(Int, Int)', '--val 1,2 --val 3,4'],
      ['[Int]', '--val 1 --val 1'],
      ['Object', '--val a=1 --val a=2'],
    ])
      expect(warningsOf(type, line), type).to.deep.equal([]);
  });

  it('so does a repeat that drops the list in a field', () => {
    const {value, warnings} = optwright(one('{a: [Int]}', {dotted: true})).safeParse('--val.a 1 --val.a 2 --val.a 3');
    expect(value.val).to.deep.equal({a: [3]});
    expect(warnings.join('|')).to.match(/^--val\.a is given more than once[^|]*$/);
  });

  it('a deprecated command gets a warning, also on the way to one below it', () => {
    const parser = optwright({commands: [{command: 'gc', deprecated: 'use prune', commands: [{command: 'all'}]}]});
    expect(parser.safeParse('gc all').warnings).to.deep.equal(["the command 'gc' is deprecated: use prune"]);
    expect(parser.safeParse('').warnings).to.deep.equal([]);
  });
});
