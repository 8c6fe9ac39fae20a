import {expect} from 'chai';
import {defineCommand, defineConfig} from 'optwright/cli';

describe('defineConfig and defineCommand', () => {
  it('return the definition itself, and take nothing from the parent', () => {
    const parent = Object.freeze({options: [{option: 'a', type: 'Int'}]});
    const command = Object.freeze({command: 'go'});
    expect(defineConfig(parent)).to.equal(parent);
    expect(defineCommand(command)).to.equal(command);
    expect(defineCommand(parent, command)).to.equal(command);
  });
});
