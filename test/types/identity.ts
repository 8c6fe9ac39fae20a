import {expect} from 'chai';
import {defineCommand, defineConfig, defineOptions} from 'optwright/cli';

describe('the define functions', () => {
  it('return the definition itself, and take nothing from the parent', () => {
    const parent = Object.freeze({options: [{option: 'a', type: 'Int'}]});
    const command = Object.freeze({command: 'go'});
    expect(defineConfig(parent)).to.equal(parent);
    expect(defineCommand(command)).to.equal(command);
    expect(defineCommand(parent, command)).to.equal(command);
    const set = Object.freeze([{option: 'b', type: 'Int'}]);
    expect(defineOptions(set)).to.equal(set);
    expect(defineOptions(parent, set)).to.equal(set);
  });
});
