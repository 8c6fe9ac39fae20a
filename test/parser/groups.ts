// `exactlyOne`, `atLeastOne`, and positionals in `mutuallyExclusive`.
import {expect} from 'chai';
import optwright, {DefinitionError} from 'optwright';
import {toDescription, toMan, toMarkdown} from 'optwright/generate';
import {mainWith} from '../support/main';
import {cases, config, edition2, fails, flag, option} from '../support/notation';
import {offered} from '../support/tab';
import {never, prints, typed, typedCases} from '../support/typed';

const [MISSING, TWO] = [fails('MISSING_REQUIRED'), fails('MUTUALLY_EXCLUSIVE')];
const storeWith = (binding = {}, id = {}) => ({
  ...edition2(
    option('binding', 'String', binding),
    option('id', 'Int', id),
    option('tell', 'Maybe Boolean', {overrideRequired: true}),
  ),
  envPrefix: 'APP',
  builtIns: {showConfig: true},
  exactlyOne: [['binding', 'id']],
});
const store = storeWith();
const format = {
  ...edition2(flag('json'), flag('yaml'), flag('xml')),
  envPrefix: 'APP',
  exactlyOne: [['json', 'yaml', 'xml']],
};
const put = (key, value = {}) => ({
  ...edition2(option('path', 'String')),
  positionals: [{name: 'value', ...value}],
  [key]: [['value', 'path']],
});
const edit = {...edition2(option('title', 'String'), flag('close')), atLeastOne: [['title', 'close']]};
const only = (name) => ({json: false, yaml: false, xml: false, [name]: true});

describe('a group', () => {
  cases('exactlyOne', [
    [store, '--id 0', {id: 0}],
    [store, '', MISSING],
    [store, '--id 1 --binding a', TWO],
    [store, {id: 1, binding: 'a'}, TWO],
    [store, '--tell', {tell: true}],
    [store, '--id 1', {id: 1}, {env: {APP_BINDING: 'a'}}],
    [store, '', {binding: 'a'}, {env: {APP_BINDING: 'a'}, config: {id: 1}}],
    [store, '', TWO, {env: {APP_BINDING: 'a', APP_ID: '1'}}],
    [storeWith({default: 'a'}), '', MISSING],
    [format, '--no-json', MISSING],
    [format, '--no-json --yaml', only('yaml')],
    [format, '--no-json', only('xml'), {env: {APP_XML: '1', APP_YAML: '0'}}],
    [put('exactlyOne'), 'a', {value: 'a'}],
    [put('exactlyOne'), 'a --path b', fails('MUTUALLY_EXCLUSIVE', /<value> and --path/)],
    [put('exactlyOne'), 'a', {value: 'a'}, {config: {path: 'b'}}],
    [put('mutuallyExclusive'), 'a --path b', TWO],
    [{...put('mutuallyExclusive'), edition: undefined}, 'a --path b', {value: 'a', path: 'b', _: ['a']}],
    [{...config(flag('a')), exactlyOne: [['a']], atLeastOne: 1}, '', {}],
  ]);

  cases('atLeastOne', [
    [edit, '', fails('MISSING_REQUIRED', /^At least one of --title or --close is required\.$/)],
    [edit, '--no-close', MISSING],
    [edit, '--title a --close', {title: 'a', close: true}],
  ]);

  const commands = [{command: 'get'}, {command: 'set', options: [option('id', 'String')]}];
  cases('in commands', [
    [{...store, commands}, 'get', MISSING],
    [{...store, commands}, 'set --id a', {command: 'set', id: 'a'}],
    [{...store, commands}, 'set --id a --binding b', TWO],
    [{...put('exactlyOne'), commands}, 'get', {command: 'get'}],
  ]);

  typedCases('under run', [
    [store, typed(''), prints(2, /^error: exactly one of --binding or --id is required/, /APP_BINDING or APP_ID/)],
    [store, typed('--id x'), prints(2, never(/required/))],
    [store, typed('--bindng a'), prints(2, never(/required/))],
    [store, typed('--show-config'), prints(0, /^\{/)],
    [storeWith({default: 'a'}), typed('--show-config'), prints(0, /\/\/ "binding": "a"/)],
    [format, typed('--json --xml'), prints(2, /hint: give exactly one of --json, --yaml, or --xml/)],
    [store, typed('--help'), prints(0, /give exactly one of --binding or --id/)],
    [
      put('exactlyOne'),
      typed('--help path'),
      prints(0, /Required: exactly one of <value> or --path/, /Not with: <value>/),
    ],
  ]);

  it('is asked for member by member, until one has an answer', async () => {
    for (const [answers, value] of [
      [['a'], {binding: 'a'}],
      [['', '1'], {id: 1}],
      [['', ''], undefined],
    ]) {
      const ask = () => answers.shift() ?? expect.fail('it asked once more');
      expect((await mainWith(storeWith({prompt: true}, {prompt: true}), [], {ask})).value).to.deep.equal(value);
    }
  });

  it('is kept by stringify, which writes a default that meets it', () => {
    expect(optwright(storeWith({default: 'a'})).stringify({binding: 'a'})).to.deep.equal(['--binding=a']);
    expect(optwright(storeWith({default: 'a'})).stringify({binding: 'a', id: 1})).to.deep.equal(['--id=1']);
    const parser = optwright(put('exactlyOne', {default: 'a'}));
    expect([{value: 'a'}, {value: 'a', path: 'b'}].map(parser.stringify)).to.deep.equal([['a'], ['--path=b']]);
  });

  it('is in each page, in the description and in what Tab offers', async () => {
    for (const page of [toMarkdown(edit), toMan(edit), optwright(edit).generateHelp()])
      expect(page.replaceAll('\\', '')).to.match(/at\s+least\s+one\s+of\s+--title\s+or\s+--close/);
    expect(toDescription({...edit, exactlyOne: [['title']]})).to.deep.include({
      atLeastOne: [['title', 'close']],
      exactlyOne: [['title']],
    });
    expect(await offered(format, '--json --y')).to.deep.equal([]);
    expect(await offered(format, '--no-json --y')).to.deep.equal(['--yaml']);
  });

  for (const [rules, message] of [
    [{exactlyOne: [['binding', 'di']]}, /exactlyOne: there is no option 'di'; did you mean 'id'/],
    [{atLeastOne: [['nope']], strict: false}, /atLeastOne: there is no option 'nope'/],
    [{exactlyOne: ['binding', 'id']}, /exactlyOne: each rule must be a list/],
    [{edition: undefined, strict: true}, /'exactlyOne' needs 'edition: 2'/],
  ])
    it(`tells the author: ${message.source}`, () =>
      expect(() => optwright({...store, ...rules})).to.throw(DefinitionError, message));
});
