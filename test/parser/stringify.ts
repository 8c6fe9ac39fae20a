import {expect} from 'chai';
import fc from 'fast-check';
import optwright, {ParseError} from 'optwright';
import {config, flag, one, option} from '../support/notation';
import {holds, rarely} from '../support/property';
import {anyType, awkwardText, listOf, maybe} from '../support/typed-values';

function expectRoundTrip(definition, value) {
  const parser = optwright(definition);
  expect(parser.parse(parser.stringify(value))).to.deep.equal(value);
}

describe('stringify', () => {
  it('round-trips any value of any type', () => {
    const typed = anyType.chain((type) => fc.tuple(fc.constant(type.text), type.values));
    holds(3000, typed, fc.array(awkwardText, {maxLength: 2}), ([type, val], _) => expectRoundTrip(one(type), {val, _}));
  });

  it('round-trips any value of any type in edition 2, also where the value is optional', () => {
    const typed = anyType.chain((type) => fc.tuple(fc.constant(type.text), type.values));
    const how = fc.constantFrom({}, {implicit: true}, {implicit: true, takesNext: true});
    holds(1000, typed, how, ([type, val], extra) => {
      // A flag is never null.
      fc.pre(type !== 'Maybe Boolean' || val !== null);
      expectRoundTrip({edition: 2, ...one(type, extra)}, {val});
    });
  });

  it('round-trips lists that take one item from each word', () => {
    const how = fc.constantFrom(
      {multi: true},
      {repeatable: true},
      {concatRepeatedArrays: [true, {oneValuePerFlag: true}]},
    );
    const typed = anyType.chain((item) =>
      fc
        .constantFrom(listOf(item), maybe(listOf(item)))
        .chain((type) => fc.tuple(fc.constant(type.text), listOf(item).values)),
    );
    holds(1500, typed, how, fc.array(awkwardText, {maxLength: 2}), ([type, val], extra, _) => {
      expectRoundTrip(one(type, extra), {val, _});
    });
  });

  it('round-trips whatever a whole program parses', () => {
    const definition = {
      allowUnknown: true,
      options: [
        option('verbose', 'Int', {alias: 'v', count: true}),
        option('color', 'Boolean | String', {implicit: 'auto'}),
        option('level', 'Int', {default: 3}),
        flag('fast', {dependsOn: 'level'}),
        option('mode', 'String', {default: 'x', enum: ['a', 'b'], dependsOn: 'fast'}),
        flag('no-warn'),
        flag('exec', {restPositional: true}),
        option('NUM', 'Int'),
      ],
      mutuallyExclusive: [['level', 'color']],
      commands: [
        {
          command: 'add',
          alias: 'a',
          positionals: [
            {name: 'count', type: 'Int', default: 1},
            {name: 'files', type: '[String]'},
          ],
        },
      ],
    };
    const word = fc.oneof(
      fc.constantFrom(
        '-vv',
        '--color',
        '--no-color',
        '--color=true',
        '--level=3',
        '--level=4',
        '--fast',
        '--mode=a',
        '--no-warn',
        '--no-warn=no',
        '--exec',
        '-5',
        'add',
        'a',
        '0x10',
        '--',
        '--other',
        '-z=1',
      ),
      awkwardText,
    );
    holds(1500, fc.array(word, {maxLength: 6}), (words) => {
      const result = optwright(definition).safeParse(words, {slice: 0});
      fc.pre(result.ok);
      expectRoundTrip(definition, result.value);
    });
  });

  it('round-trips objects that are given a pair or a field at a time', () => {
    const typed = anyType.chain(({text, values}) =>
      fc.tuple(
        fc.constant(`{String: ${text}}`),
        fc.dictionary(awkwardText, values, {maxKeys: 3, noNullPrototype: true}),
      ),
    );
    const how = fc.constantFrom({repeatable: true}, {dotted: true}, {repeatable: true, dotted: true});
    holds(600, typed, how, ([type, val], extra) => expectRoundTrip(one(type, extra), {val, _: []}));
  });

  it('round-trips whatever a program with the keys for real command lines parses', () => {
    const list = (name, extra) => ({name, type: '[String]', ...extra});
    const definition = {
      attachedValues: true,
      defaultCommand: 'dev',
      options: [
        option('c', '{String: String}', {repeatable: true}),
        option('port', 'Int', {default: 1}),
        option('debug', 'Boolean | String', {implicit: true, takesNext: true}),
      ],
      commands: [
        {
          command: 'dev',
          options: [option('command', 'String', {key: 'sql', alias: 'e', allowDash: true})],
          positionals: [{name: 'root', key: 'dir'}],
        },
        {
          command: 'cp',
          options: [option('port', 'Int'), flag('create', {alias: 'c'})],
          positionals: [list('from'), {name: 'to'}],
        },
        {
          command: 'log',
          options: [option('jobs', 'Int', {alias: 'j', implicit: 0, takesNext: true})],
          positionals: [list('revisions'), list('paths', {afterDashes: true})],
        },
        {
          command: 'run',
          positionalAnywhere: false,
          options: [option('e', '[String]', {repeatable: true})],
          positionals: [{name: 'image'}, list('args')],
        },
        {command: 'cc', allowUnknown: 'positional'},
      ],
    };
    const word = fc.oneof(
      fc.constantFrom(
        '-c',
        '-ca=b,c',
        '--port=2',
        '--debug',
        '-e',
        '-ex',
        '-j',
        '-j4',
        '4',
        '--',
        '--x',
        '-fno',
        'dev',
        'log',
      ),
      awkwardText,
    );
    const words = fc.array(word, {maxLength: 4});
    holds(
      1500,
      fc.subarray(['-ck=v', '--debug=x']),
      fc.subarray(['dev', 'cp', 'log', 'run', 'cc'], {maxLength: 1}),
      words,
      (...parts) => {
        const result = optwright(definition).safeParse(parts.flat(), {slice: 0});
        fc.pre(result.ok);
        expectRoundTrip(definition, result.value);
      },
    );
  });

  it('writes what a person would type', () => {
    const parser = optwright(
      config(
        flag('dry-run'),
        flag('cache'),
        option('n', 'Int'),
        option('tags', '[String]'),
        option('port', 'Int', {default: 80}),
      ),
    );
    expect(
      parser.stringify({dryRun: true, cache: false, n: -1, tags: ['a', 'b'], port: 80, _: ['file']}),
    ).to.deep.equal(['--dry-run', '--no-cache', '-n=-1', '--tags=a,b', 'file']);
  });

  it('writes positionals from their named values', () => {
    const parser = optwright({
      commands: [
        {
          command: 'add',
          positionals: [
            {name: 'n', type: 'Int'},
            {name: 'files', type: '[String]'},
          ],
        },
      ],
    });
    expect(parser.stringify({command: 'add', n: 2, files: ['a'], _: ['1']})).to.deep.equal(['add', '2', 'a']);
  });

  it('uses the bare and the negated form where no text would do', () => {
    for (const val of [true, false]) expectRoundTrip(one('String | Boolean', {implicit: true}), {val, _: []});
  });

  it('keeps an unknown option before the command that declares its name', () => {
    const parser = optwright({allowUnknown: true, commands: [{command: 'run', options: [option('jobs', 'Int')]}]});
    expect(parser.stringify(parser.parse('--jobs=1 run'))).to.deep.equal(['--jobs=1', 'run']);
  });

  it('keeps an unknown option before a command that takes none', () => {
    const parser = optwright({allowUnknown: true, commands: [{command: 'up', allowUnknown: 'positional'}]});
    expect(parser.stringify(parser.parse('--zz=1 up'))).to.deep.equal(['--zz=1', 'up']);
  });

  it('keeps an unknown number before a command that would take it as a positional', () => {
    const parser = optwright({allowUnknown: true, commands: [{command: 'up', positionals: [{name: 'by'}]}]});
    expect(parser.stringify(parser.parse('-3 up'))).to.deep.equal(['-3', 'up']);
  });

  it("puts an option before the command's name, where after it it would take a positional", () => {
    const positionals = [{name: 'file'}, {name: 'tail', afterDashes: true}];
    const parser = optwright({
      ...config(option('host', 'String', {implicit: true, takesNext: true})),
      commands: [{command: 'up', positionalAnywhere: false, positionals}],
    });
    expect(parser.stringify(parser.parse('--host up a'))).to.deep.equal(['--host', 'up', 'a']);
  });

  it('puts another option between one with multi and the positionals', () => {
    const definition = {
      ...config(option('jobs', 'Int'), option('inc', '[String]', {multi: true})),
      positionalAnywhere: false,
      positionals: [
        {name: 'files', type: '[String]'},
        {name: 'more', type: '[String]', afterDashes: true},
      ],
    };
    expectRoundTrip(definition, {jobs: 4, inc: ['a'], files: ['x'], _: ['x']});
  });

  describe('writes a default where a rule needs it', () => {
    const names = Array.from({length: 40}, (_, index) => `o${index}`);
    const preset = (name, extra = {}) => option(name, 'Int', {default: 1, ...extra});
    const wordsFor = (definition, line) => {
      const parser = optwright(definition);
      return parser.stringify(parser.parse(line)).join(' ');
    };
    const lineOf = (some) => ['--go', ...some.map((name) => `--${name}=1`)].join(' ');

    it('however many it needs', () => {
      const definition = config(flag('go', {dependsOn: ['and', ...names]}), ...names.map((name) => preset(name)));
      expect(wordsFor(definition, lineOf(names))).to.equal(lineOf(names));
    });

    it('along a chain, and no others', () => {
      const chain = names.map((name, index) => preset(name, index > 1 ? {dependsOn: names[index - 2]} : {}));
      const definition = config(flag('go', {dependsOn: names.at(-1)}), ...chain);
      expect(wordsFor(definition, lineOf(names))).to.equal(lineOf(names.filter((_, index) => index % 2)));
    });

    it('choosing one that the other rules and its validator allow', () => {
      const definition = {
        ...config(
          flag('go', {dependsOn: ['and', ['or', 'a', 'b', 'c', 'd'], ['not', 'b']]}),
          ...[preset('a'), preset('b'), preset('c', {validate: (value) => value > 1}), preset('d')],
        ),
        mutuallyExclusive: [['go', 'a']],
      };
      expect(wordsFor(definition, '--go -d 1')).to.equal('--go -d=1');
    });

    it('to lift the requirements', () => {
      const definition = config(option('key', 'Int', {required: true}), preset('list', {overrideRequired: true}));
      expect(wordsFor(definition, '--list=1')).to.equal('--list=1');
      expect(wordsFor(definition, '--list=1 --key=2')).to.equal('--key=2');
    });

    it('to end the options, where -- would not do', () => {
      const positionals = [{name: 'word'}, {name: 'tail', afterDashes: true}];
      const definition = {...config(preset('exec', {restPositional: true})), positionals};
      expect(wordsFor(definition, '--exec=1 -x')).to.equal('--exec=1 -x');
    });

    it('and names the rule that no choice keeps', () => {
      const definition = config(
        flag('go', {dependsOn: ['and', ...names.map((name) => ['or', name, 'o0']), 'absent']}),
        flag('absent'),
        ...names.map((name) => preset(name)),
      );
      const result = {go: true, ...Object.fromEntries(names.map((name) => [name, 1]))};
      expect(() => optwright(definition).stringify(result)).to.throw(
        ParseError,
        /'go' did not have its dependencies met/,
      );
    });

    it('under any rules', () => {
      const few = names.slice(0, 6);
      const name = fc.constantFrom(...few);
      const {rule} = fc.letrec((tie) => ({
        rule: fc.oneof(
          {maxDepth: 2},
          name,
          name.map((each) => `${each}=1`),
          fc.tuple(fc.constantFrom('and', 'or', 'or', 'not'), tie('rule'), tie('rule')),
        ),
      }));
      const rules = fc.array(rarely(rule, 2), {minLength: 6, maxLength: 6});
      const exclusions = fc.array(fc.subarray(few, {minLength: 2, maxLength: 2}), {maxLength: 2});
      holds(400, rule, rules, exclusions, fc.subarray(few), (first, others, mutuallyExclusive, given) => {
        const options = few.map((each, index) => preset(each, {dependsOn: others[index]}));
        const definition = {...config(flag('go', {dependsOn: first}), ...options), mutuallyExclusive};
        const result = optwright(definition).safeParse(lineOf(given));
        fc.pre(result.ok);
        expectRoundTrip(definition, result.value);
      });
    });
  });

  it('writes words after an option that ends the options', () => {
    const definition = config(flag('exec', {restPositional: true}));
    for (const _ of [['ls', '-l'], ['-l'], ['--'], ['--', 'ls'], ['--', '--', 'ls'], ['ls', '--', 'a']])
      expectRoundTrip(definition, {exec: true, _});
    expect(optwright(definition).stringify({exec: true, _: ['ls', '-l']})).to.deep.equal(['--exec', '--', 'ls', '-l']);
  });

  it('names an option with multi once, if it ends the options', () => {
    expectRoundTrip(one('[String]', {multi: true, restPositional: true}), {val: ['a', 'b'], _: []});
  });

  it('in edition 2, leaves out what is not given, unless it is required', () => {
    const parser = optwright({
      edition: 2,
      options: [flag('json'), flag('yaml'), flag('agree', {required: true}), option('tag', '[String]')],
      mutuallyExclusive: [['json', 'yaml']],
      positionals: [{name: 'from'}, {name: 'to', default: ''}],
    });
    expect(parser.stringify(parser.parse('a --yaml --no-agree'))).to.deep.equal(['--yaml', '--no-agree', 'a']);
  });

  it('refuses what no command line gives', () => {
    expect(() => optwright(one('Int')).stringify({val: 'x'})).to.throw(ParseError, /Invalid type/);
    expect(() => optwright(one('*')).stringify({val: () => 1})).to.throw(ParseError, /No command line gives --val/);
    for (const value of [{_: 'text'}, {val: new Date(NaN)}])
      expect(() => optwright(one('*')).stringify(value)).to.throw(ParseError);
    expect(() => optwright(one('Int', {required: true})).stringify({})).to.throw(ParseError, /required/);
  });
});
