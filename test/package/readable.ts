// What a person meets who opens lib in a debugger, or reads a stack that passes through it.
import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {run} from 'optwright/cli';
import {root} from '../support/project';

const read = (file) => fs.readFileSync(path.join(root, 'lib', file), 'utf8');
const files = fs.readdirSync(path.join(root, 'lib')).filter((file) => file.endsWith('.js'));

describe('the shipped code', () => {
  it("has the source's names and lines", () =>
    expect(read('index.js')).to.match(/^\/\/ src\/errors\/brand\.ts[^]*^function brand\(errorClass, name\) \{\n\t\w/m));

  it('exports each function between its files under its own name', () => {
    const exported = files.flatMap((file) => [...read(file).matchAll(/^exports\.(\S+) = ([\w$]+);$/gm)]);
    expect(exported.length).to.be.above(100);
    // The bundler numbers a name that two sources have.
    const plain = (name) => name.replace(/\$\d+$/, '');
    expect(exported.filter(([, outer, inner]) => plain(outer) !== plain(inner)).map(([line]) => line)).to.deep.equal(
      [],
    );
  });

  it('gives a stack with those names', () => {
    let stack;
    const stdout = {write: () => ({stack} = new Error())};
    run({name: 'app'}, {args: ['--help'], stdout, exit() {}});
    expect(stack).to.match(/at (Object\.)?runProgram \(/);
    expect(stack).not.to.contain('[as ');
  });

  it('has in parentheses the functions that a typical start calls, and no others', () => {
    expect(read('cli-start.js'))
      .to.contain('var compileProgram = (function compileProgram(')
      .and.match(/^const \w+ = \(\(\w+\) => /m)
      .and.match(/^const \w+ = \(\w+\) => /m)
      .and.contain('\nfunction definitionError(');
  });
});
