import {expect} from 'chai';
import {toDescription, toMarkdown} from 'optwright/generate';
import {fitsSchema} from '../support/schema';
import {json, withConfigFile as app} from '../support/settings';
import {prints, typed, typedCases} from '../support/typed';

describe('a positional from a variable or a file', () => {
  const spec = {name: 'spec', type: '[String]', required: true, configFile: true, env: true};
  const config = {...app(), positionals: [spec]};
  const closed = {...app(), positionals: [{name: 'spec'}]};
  typedCases('under run', [
    [config, typed('', json({spec: ['a', 'b']})), {spec: ['a', 'b']}],
    [config, typed('', json({spec: 'test/**/*.{js,ts}'})), {spec: ['test/**/*.{js,ts}']}],
    [config, typed('c', json({spec: ['a']}, {env: {APP_SPEC: 'b'}})), {spec: ['c']}],
    [config, typed('', json({spec: ['c']}, {env: {APP_SPEC: 'a,b'}})), {spec: ['a', 'b']}],
    [config, typed(''), prints(2, /<spec> is required/, /APP_SPEC/)],
    [config, typed('', json({spek: []})), prints(2, /did you mean "spec"/)],
    [config, typed('a --show-config'), prints(0, /^ {2}"spec": \["a"\]/m)],
    [config, typed('--help'), prints(0, /<spec>\.\.\. +\(env: APP_SPEC\)/)],
    [{...config, commands: [{command: 'init'}]}, typed('init', json({spec: ['a']})), {spec: undefined}],
    [closed, typed('', {env: {APP_SPEC: 'a'}}), {spec: undefined}],
    [closed, typed('', json({spec: 'a'})), prints(2, /unknown key "spec"/)],
  ]);

  it('is in the generated files', () => {
    expect([config, closed].map((each) => fitsSchema(each, {spec: null}))).to.deep.equal([true, false]);
    expect(toMarkdown(config)).to.contain('`APP_SPEC` sets `<spec>`');
    expect(toDescription(config).positionals[0]).to.deep.include({variables: ['APP_SPEC'], configFile: true});
  });
});
