import {expect} from 'chai';
import fc from 'fast-check';
import {firstFault} from '../../src/cli/files/json/first-fault';
import {holds, outcome} from '../support/property';

describe('the first fault in JSON', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...'{}[]",:\\ \n0-ex'));

  it('lies nowhere in valid JSON, and not before what has damaged it', () => {
    let damaged = 0;
    holds(2000, fc.json({maxDepth: 3}), edit, (json, [place, removed, added]) => {
      expect(firstFault(json), json).to.equal(json.length);
      const at = place % json.length;
      const text = json.slice(0, at) + added + json.slice(at + removed);
      // A damaged word or number is at fault from its start.
      const wordStart = text.slice(0, at).search(/[\w.+-]*$/);
      expect(firstFault(text), text).to.be.at.least(wordStart);
      // Nothing may follow a whole text, while something may follow one that only ends too soon.
      const isValid = [...',]}:0"'].every((next) => firstFault(`${text}\n${next}`) === text.length + 1);
      expect(isValid, text).to.equal('value' in outcome(() => JSON.parse(text)));
      if (!isValid) damaged++;
    });
    expect(damaged).to.be.above(500);
  });

  it('is found at any depth', () => expect(firstFault(`${'['.repeat(1e6)}x`)).to.equal(1e6));
});
