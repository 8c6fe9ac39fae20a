import {expect} from 'chai';
import {errorsOf, option} from '../support/notation';

describe('a function in `required`', () => {
  function outcomeOf(words, layers = {}) {
    const calls = [];
    // As an author would write it: `ports` has no default, and the function counts on it being there.
    const required = (values) => calls.push({...values}) && values.ports.includes(443);
    const definition = {
      envPrefix: 'APP',
      options: [option('ports', '[Int]'), option('key', 'String', {required})],
      positionals: [{name: 'jobs', type: 'Int'}],
    };
    return {errors: errorsOf(definition, words, layers).map(({code, option}) => `${code} ${option}`), calls};
  }

  it('decides from the other values', () =>
    expect(outcomeOf(['--ports=443', '2'])).to.deep.equal({
      errors: ['MISSING_REQUIRED key'],
      calls: [{ports: [443], jobs: 2, _: ['2']}],
    }));

  it('may count on a required value, whose absence is then the error', () => {
    const key = option('key', 'String', {required: ({env}) => env.startsWith('prod')});
    const errorsWith = (required) => errorsOf({options: [key, option('env', 'String', {required})]}, []);
    expect(errorsWith(true).map(({summary}) => summary)).to.deep.equal(['--env is required']);
    expect(() => errorsWith(false)).to.throw(TypeError);
  });

  for (const [where, words, layers, refused] of [
    ['an option', ['--ports=https'], {}, 'ports'],
    ['a positional', ['--ports=443', 'many'], {}, 'jobs'],
    ['a variable', [], {env: {APP_PORTS: 'https'}}, 'ports'],
    ['a config', [], {config: {ports: ['https']}}, 'ports'],
  ]) {
    it(`is not called once the value of ${where} is refused, as it would find that missing`, () =>
      expect(outcomeOf(words, layers)).to.deep.equal({errors: [`INVALID_VALUE ${refused}`], calls: []}));
  }
});
