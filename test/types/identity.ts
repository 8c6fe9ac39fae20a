import {expect} from 'chai';
import {buildSync} from 'esbuild';
import {defineCommand, defineConfig, defineOptions} from 'optwright/cli';
import {root} from '../support/project';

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

  it('bring nothing else into a bundle', () => {
    const contents = `export {defineCommand, defineConfig, defineOptions} from 'optwright/cli';`;
    const settings = {bundle: true, minify: true, write: false, platform: 'node', format: 'esm', logLevel: 'error'};
    const [{text}] = buildSync({stdin: {contents, resolveDir: root}, ...settings}).outputFiles;
    expect(text.length, text).to.be.below(500);
  });
});
