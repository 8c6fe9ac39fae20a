import {expect} from 'chai';
import optwright from 'optwright';
import {edition2, errorsOf, option} from '../support/notation';

describe('an object as input', () => {
  it('takes an object for the default command', () => {
    const config = {edition: 2, defaultCommand: 'go', commands: [{command: 'go', options: [option('n', 'Int')]}]};
    expect(optwright(config).parse({n: 1})).to.deep.equal({command: 'go', n: 1});
  });

  it('stops suggesting keys after very many mistakes', () => {
    const options = Array.from({length: 100}, (_, index) => option(`name${index}`, 'Int'));
    const errors = errorsOf(
      edition2(...options),
      Object.fromEntries(Array.from({length: 2100}, (_, index) => [`nam${index % 90}${'x'.repeat(index / 90)}`, 1])),
    );
    expect([errors[0].suggestions.length > 0, errors.at(-1).suggestions]).to.deep.equal([true, []]);
  });
});
