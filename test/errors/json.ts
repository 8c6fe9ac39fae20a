import {expect} from 'chai';
import optwright, {ParseError} from 'optwright';
import {edition2, option} from '../support/notation';

describe('an error as JSON', () => {
  const parser = optwright({...edition2(option('n', '[Int]')), positionals: [{name: 'all', type: '[Int]'}]});
  const faultIn = ({words, index, start, end}) => words[index].slice(start, end);

  it('holds only the near part of a long line', () => {
    const words = Array.from({length: 3000}, (_, index) => `file${index}`);
    const {errors} = parser.safeParse(words);
    const json = JSON.stringify(errors);
    expect(json.length).to.be.below(3000 * 500);
    expect(JSON.parse(json).map(({place}) => faultIn(place))).to.deep.equal(words);
    expect(errors[9].place.words).to.deep.equal(words);
  });

  it("holds whatever an author's own error has", () => {
    for (const details of [
      {place: {words: [], index: 0, start: 0, end: 0}},
      {argument: 5},
      {place: {words: ['a', 5], index: 0, start: 0, end: 1}},
    ])
      expect(JSON.parse(JSON.stringify(new ParseError('INVALID_VALUE', 'no', details)))).to.deep.include(details);
  });

  it('holds only the near part of a long word, and all of a short line', () => {
    const [long] = parser.safeParse(['-n', `${'1,'.repeat(9000)}x${',1'.repeat(9000)}`]).errors;
    expect(JSON.stringify(long).length).to.be.below(3000);
    expect(faultIn(long.toJSON().place)).to.equal('x');
    const [short] = parser.safeParse([...'123456789', 'x']).errors;
    expect(short.toJSON().place).to.deep.equal(short.place);
  });
});
