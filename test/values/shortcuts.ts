import {expect} from 'chai';
import fc from 'fast-check';
import {camelize, dasherize, simpleType} from '../../src/support/shortcuts';
import {holds} from '../support/property';

const prelude = require('prelude-ls');
const {parseType} = require('type-check');

describe('the shortcuts around dependencies', () => {
  it("give type-check's tree, for each type string that they take", () => {
    const piece = fc.constantFrom(
      'Int',
      'String',
      'Null',
      'Maybe',
      'Maybe ',
      'a::',
      '|',
      ' | ',
      '[',
      ']',
      ' ',
      'x_1',
      'toString',
      '*',
    );
    const inner = fc.array(piece, {minLength: 1, maxLength: 4}).map((pieces) => pieces.join(''));
    const text = fc.oneof(
      inner,
      fc.tuple(fc.constantFrom('', 'a::', 'Maybe '), inner).map(([lead, item]) => `${lead}[${item}]`),
    );
    let taken = 0;
    holds(5000, text, (each) => {
      const nodes = simpleType(each);
      if (!nodes) return;
      expect(nodes).to.deep.equal(parseType(each));
      taken++;
    });
    expect(taken).to.be.above(500);
  });

  it('spell names as prelude-ls does', () => {
    holds(3000, fc.string({unit: fc.constantFrom(...'aB-_1.ßÉ😀\n')}), (name) => {
      expect([camelize(name), dasherize(name)]).to.deep.equal([prelude.camelize(name), prelude.dasherize(name)]);
    });
  });
});
