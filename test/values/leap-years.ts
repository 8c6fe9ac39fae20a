import {expect} from 'chai';
import optwright from 'optwright';
import {one} from '../support/notation';

describe('the 29th of February', () => {
  it("is a date in just the years in which JavaScript's calendar has it", () => {
    const {safeParse} = optwright(one('Date'));
    const years = Array.from({length: 801}, (_, index) => 1600 + index);
    const taken = years.filter((year) => safeParse([`--val=${year}-02-29`]).ok);
    expect(taken).to.deep.equal(years.filter((year) => new Date(Date.UTC(year, 1, 29)).getUTCMonth() === 1));
  });
});
