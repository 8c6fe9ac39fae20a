// A short way to write parser cases: [config, input, the result or fails(...)].
import {expect} from 'chai';
import {inspect} from 'node:util';
import optwright from 'optwright';

export const option = (name, type, extra = {}) => ({option: name, type, ...extra});
export const flag = (name, extra = {}) => option(name, 'Boolean', extra);
export const config = (...options) => ({options});
export const edition2 = (...options) => ({edition: 2, options});
export const one = (type, extra = {}) => config(option('val', type, {alias: 'v', ...extra}));

class Failure {
  constructor(
    public code,
    public message,
  ) {}
}
export const fails = (code, message = /./) => new Failure(code, message);

/** `--val TEXT` on an option of this type gives this value. */
export const reads = (type, text, val) => [one(type), ['--val', text], {val}];
export const refuses = (type, text) => [
  one(type),
  ['--val', text],
  fails('INVALID_VALUE', /^Invalid value for option 'val'/),
];

export function errorsOf(definition, input, options = {}) {
  const result = optwright(definition).safeParse(input, {slice: 0, ...options});
  if (result.ok) expect.fail(`parsed as ${inspect(result.value)}`);
  return result.errors;
}

export function cases(topic, rows) {
  describe(topic, () => {
    for (const [definition, input, expected, options] of rows) {
      const types = (definition.options ?? []).map(({type}) => type).join('; ');
      it(`(${types}) ${inspect(input, {breakLength: Infinity, maxStringLength: 80})}`, () => {
        if (!(expected instanceof Failure)) {
          const rest = definition.edition === 2 ? {} : {_: []};
          expect(optwright(definition).parse(input, {slice: 0, ...options})).to.deep.equal({...rest, ...expected});
          return;
        }
        const [error] = errorsOf(definition, input, options);
        expect(error.message).to.match(expected.message);
        expect(error.code).to.equal(expected.code);
      });
    }
  });
}
