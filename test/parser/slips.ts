// What users of TypeScript, commander, yargs and util.parseArgs would write first, and what they are told.
import {expect} from 'chai';
import optwright, {DefinitionError} from 'optwright';
import {KEYS} from '../../src/model/keys/table';
import {config, flag, one, option} from '../support/notation';
import {runWith} from '../support/program';

const inEdition2 = (definition) => () => optwright({edition: 2, ...definition});

describe('a slip in a definition names its fix', () => {
  for (const [definition, message] of [
    [one(String), /a type is written in quotes: 'String'\.$/],
    [one([Number]), /in quotes: '\[Number\]'/],
    [one(['a', 'b']), /not a list\. Choices go in 'enum'/],
    [one((text) => text), /not a function\. A function or a schema goes in 'validate'/],
    [config({option: 'force'}), /No type defined for option 'force'\. Write type: 'Boolean' for a flag/],
    [one('string'), /did you mean String\?/],
    [one('bool'), /did you mean 'Boolean'\?/],
    [one('array'), /as in '\[String\]'/],
    [one('count'), /type: 'Int' with count: true/],
    [one('String[]'), /Did you mean '\[String\]'\?$/],
    [one('string[][]'), /Did you mean '\[\[String\]\]'\?$/],
    [one('(Int | String)[]'), /Did you mean '\[Int \| String\]'\?$/],
    [one('Array<Int>'), /Did you mean '\[Int\]'\?$/],
    [one('Record<string, number>'), /Did you mean '\{String: Number\}'\?$/],
    [one('Int?'), /Did you mean 'Maybe Int'\?$/],
    [one('[Int, Int]'), /Did you mean '\(Int, Int\)'\?$/],
    [one('{host: string; port?: Int}'), /Did you mean '\{host: String, port: Maybe Int\}'\?$/],
    [one("'x' | 'y'"), /write type: 'String' with enum: \['x', 'y'\]/],
    [one('json | yaml'), /for choices, write type: 'String' with enum/],
    [one('{a: '), /is not a type\. Types are written as 'Int'/],
    [one('Int', {default: 'many'}), /^Option 'val': the default must be a whole number, got "many"\.$/],
    [one('String', {default: null}), /write the type as 'Maybe String', or leave the default out/],
    [one('Int', {enum: ['a']}), /the enum value must be a whole number/],
    [one('String', {choices: ['x']}), /unknown key 'choices'; did you mean 'enum'\?/],
    [one('String', {describe: 'x'}), /did you mean 'description'\?/],
    [one('String', {demandOption: true}), /did you mean 'required'\?/],
    [{oneOf: [['a', 'b']]}, /did you mean 'exactlyOne'\?/],
    [one('String', {short: 'o'}), /did you mean 'alias'\?/],
    [one('String', {multiple: true}), /a list is a type, such as '\[String\]'/],
    [one('String', {conflicts: 'other'}), /'mutuallyExclusive'/],
    ...['coerce', 'parse', 'parser', 'argParser'].map((key) => [one('String', {[key]: Number}), /'transform'/]),
    [config({name: 'port', type: 'Int'}), /needs the key 'option'/],
    [{options: {port: {type: 'string'}}}, /options must be a list, such as \[\{option: 'port'.*not an object/],
    [{commands: [{command: 'a', handler() {}}]}, /did you mean 'action'\?/],
    [{commands: [{command: 'a', envPrefix: 'A'}]}, /unknown key 'envPrefix'; it stands on the config\./],
    [{commands: [{command: 'add <file>'}]}, /list their arguments in 'positionals'/],
    [{positionals: [{name: '<file>'}]}, /'file', not '<file>'/],
    [{positionals: [{name: '[files...]'}]}, /'files', not '\[files\.\.\.\]'/],
    [{positionals: [{name: 'file', alias: 'f'}]}, /it stands on a command or an option/],
    [one('Int', {alias: '-p'}), /'p', not '-p'/],
    [config(option('-p, --port <n>', 'Int')), /'port', not/],
    [config(option('p,port', 'Int')), /'port', not 'p,port'\. Other names go in the list 'alias'/],
    [config(option('port=', 'Int')), /'port', not 'port='/],
    [{positionals: [{name: '[files..]'}]}, /'files', not '\[files\.\.\]'\. A list is a type/],
    [{positionals: [{name: '...files'}]}, /'files', not '\.\.\.files'/],
    [{positionals: [{name: 'file?'}]}, /'file', not 'file\?'/],
    [{commands: [{command: '$0'}]}, /'defaultCommand'/],
    [{commands: [{command: 'a', aliases: ['b']}]}, /unknown key 'aliases'; did you mean 'alias'\?/],
    [{help: false}, /'builtIns'/],
    [one('Int', {group: 'A'}), /put \{heading: 'Title'\} before it/],
    [one('Int', {zzz: true}), /unknown key 'zzz'; the keys are alias, allowDash, /],
    [one('integer'), /did you mean Int\?/],
    [one('Optional String'), /did you mean 'Maybe'\?/],
    [one('Set<String>'), /unknown type name 'Set'\. Types are written as/],
    [one('Int', {default: false}), /got false \(for no default, leave it out\)/],
    [one('String', {enum: [{name: 'a'}]}), /enum lists the values themselves/],
    [one('[String]', {multi: true, implicit: true}), /implicit needs an option without 'count' or 'multi'/],
    [one('{a: Int}', {dotted: true, restPositional: true}), /restPositional needs an option without 'dotted'/],
    [one('Int', {env: ['A', 5]}), /env must be true or false, or text, or a list of texts\.$/],
    [one('Int', {required: 'yes'}), /required must be true or false, or a function, not text\./],
    [{configFile: {unknownKeys: 'warm'}}, /unknownKeys cannot be 'warm'; did you mean 'warn'\?/],
    [{configFile: 'app.json'}, /such as \{search: 'app\.json'\}, not text/],
  ]) {
    it(message.source, () => expect(inEdition2(definition)).to.throw(DefinitionError, message));
  }

  it('also a constructor for a type, without strict', () =>
    expect(() => optwright(one(String))).to.throw(DefinitionError, /in quotes: 'String'/));
});

describe('a bad default that looks secret', () => {
  const quoting = {'~standard': {validate: (value) => ({issues: [{message: `${value} is too short`}]})}};
  for (const [definition, cause] of [
    [option('token', 'String', {default: 'hunter2', validate: quoting}), /is too short/],
    [option('db', 'URL', {default: 'postgres://me:hunter2@host:port/db'}), /not of type 'URL'/],
    [option('db', 'String', {default: 'postgres://me:hunter2@host', enum: ['a', 'b']}), /must be a or b.*@host/],
    [option('auth', '{user: String, pass: String}', {default: 'hunter2'}), /not of type '\{user/],
  ]) {
    it(`is not printed: ${cause.source}`, () => {
      expect(inEdition2(config(definition)))
        .to.throw(DefinitionError, cause)
        .with.property('message')
        .not.contain('hunter2');
    });
  }
});

describe('the kind of a key', () => {
  const WITH_KEY = {
    config: (key) => ({options: [], ...key}),
    command: (key) => ({commands: [{command: 'a', ...key}]}),
    option: (key) => one('Int', key),
    positional: (key) => ({positionals: [{name: 'a', type: 'Int', ...key}]}),
    heading: (key) => config({heading: 'A', ...key}),
    helpStyle: (helpStyle) => ({options: [], helpStyle}),
    configFile: (configFile) => ({options: [], configFile}),
    envFile: (envFile) => ({options: [], envFile}),
    profiles: (profiles) => ({edition: 2, profiles}),
    builtIns: (builtIns) => ({options: [], builtIns}),
    builtIn: (help) => ({options: [], builtIns: {help}}),
  };

  for (const [part, rows] of Object.entries(KEYS)) {
    it(`is checked under strict for every key of ${part}`, () => {
      for (const key of Object.keys(rows)) {
        // No key takes a bigint, as no type here is BigInt. A bound may be one.
        const definition = WITH_KEY[part]({[key]: key === 'min' || key === 'max' ? [5] : 5n});
        const asksForStrict = key === 'strict' ? {edition: 2} : {strict: true};
        expect(() => optwright({...asksForStrict, ...definition}), key).to.throw(DefinitionError, new RegExp(key));
      }
    });
  }

  it('passes where the key is left out by a falsy value', () => {
    const definition = one('Int', {alias: false, env: '', description: null, validate: undefined});
    expect(inEdition2(definition)().parse(['--val=1'])).to.deep.equal({val: 1});
  });

  it('may be a number for allowUnknown and a list for append, in a program that never asked for strict', () => {
    const loose = {...one('Int'), allowUnknown: 1, append: ['See the manual.']};
    expect(runWith(loose, ['--a']).value._unknown).to.deep.equal([{name: 'a', value: true}]);
    expect(runWith(loose, ['--help']).stdout).to.contain('See the manual.');
    expect(() => runWith({...loose, allowUnknown: 'positionl'}, [])).to.throw(DefinitionError, /did you mean/);
    expect(inEdition2(loose)).to.throw(DefinitionError, /allowUnknown must be/);
  });

  it('may be anything for a condition, in a program that never asked for strict', () => {
    expect(runWith(one('Int', {required: 'true'}), []).stderr).to.contain('--val is required');
    expect(() => runWith(one('Int', {env: 5}), [])).to.throw(DefinitionError, /env must be/);
  });
});

describe('definitions that earlier releases loaded', () => {
  it('an alias with its dash', () =>
    expect(runWith(one('String', {alias: '-o'}), ['--val', 'f']).value).to.deep.equal({val: 'f', _: []}));

  it('a key that does not fit, without strict', () => {
    const parser = optwright(one('String | [String]', {min: 1, repeatable: true, dotted: true, takesNext: true}));
    expect(parser.parse(['--val', 'a', '--val', 'b'])).to.deep.equal({val: 'b', _: []});
  });

  it("an `edition` of the author's own", () => {
    for (const edition of ['pro', '2024', true])
      expect(optwright({...config(flag('a')), edition}).parse('x')).to.deep.equal({_: ['x']});
  });

  it('a value of another kind that worked as it was meant', () => {
    const description = {toString: () => 'Translated'};
    const definition = {
      ...one('Int', {description, defaultDescription: true, example: [80, 443], multi: 0, repeatable: ''}),
      strict: 'true',
      completion: 1,
      configFile: {loaders: {'.yaml': undefined}},
    };
    expect(runWith(definition, ['--val=1']).value).to.deep.equal({val: 1, _: []});
    expect(runWith(definition, ['--help', 'val']).stdout)
      .to.contain('Translated')
      .and.contain('443');
  });
});

it('run refuses what only main acts on', () => {
  for (const [definition, key] of [
    [{action() {}}, 'action'],
    [{commands: [{command: 'a', after() {}}]}, 'after'],
    [one('Int', {prompt: true}), 'prompt'],
    [{positionals: [{name: 'a', prompt: 'A?'}]}, 'prompt'],
  ])
    expect(() => runWith(definition, [])).to.throw(DefinitionError, `run never acts on '${key}'. Use main`);
});
