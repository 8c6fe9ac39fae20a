import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {ParseError} from 'optwright';
import {oppa} from 'optwright/oppa';
import {observe} from '../support/observe';
import {addFiles, installedProject, linkedFolderWith, node, root} from '../support/project';
import {COMPILERS, SAME, typeErrors} from '../support/typescript';

const parser = (settings = {throwOnError: true}) =>
  oppa(settings)
    .add({name: 'force', alias: ['f', 'hard'], type: 'boolean'})
    .add({name: 'ratio', alias: 'r', type: 'number'})
    .add({name: 'mode', type: 'string', values: {fast: 'quickly', safe: 'carefully'}})
    .add({name: 'out', type: 'string', values: [{'-': 'stdout'}], match: /\.json$/});
const args = (...words) => parser().parse(words).args;

describe('optwright/oppa', () => {
  it('exits with 2 after an error', () =>
    expect(observe(() => parser({}).parse(['--bad']))).to.include({status: 2, stderr: 'Unknown argument: --bad\n'}));

  it('enforces values, unless match is given', () => {
    expect(args('--mode', 'safe', '--out', 'a.json')).to.deep.equal({mode: 'safe', out: 'a.json'});
    expect(() => args('--mode', 'other')).to.throw(ParseError, 'Invalid argument for mode: other');
  });

  it('leaves out --help under noHelp', () => {
    expect(oppa({noHelp: true}).add({name: 'help', alias: 'h', type: 'string'}).parse(['-h', 'x']).args).to.deep.equal({
      help: 'x',
    });
    expect(observe(() => oppa({noHelp: true}).showHelp()).stdout)
      .to.contain('Usage')
      .and.not.contain('--help');
  });

  it('negates a long alias', () => expect(args('--no-hard')).to.deep.equal({force: false}));

  it('takes 1.0 and 0.50 as numbers, and not NaN', () => {
    expect([args('-r', '1.0').ratio, args('-r', '0.50').ratio]).to.deep.equal([1, 0.5]);
    expect(() => args('-r', 'NaN')).to.throw(ParseError, 'Invalid numeric value: NaN');
  });

  it('refuses a value option in the middle of a cluster', () =>
    expect(() => args('-rf', '1')).to.throw(ParseError, 'Missing value for argument -r in -rf'));

  it('keeps typed text as text, and prototypes as they are', () => {
    expect(() => args('--\x1b[2J')).to.throw('Unknown argument: --\\u001b[2J');
    const {args: odd} = oppa().add({name: '__proto__', type: 'string', multi: true}).parse(['--__proto__', 'a']);
    expect([Object.getPrototypeOf(odd), Object.keys(odd)]).to.deep.equal([Object.prototype, ['__proto__']]);
  });

  it("colours a group's rows, by import and by require", () => {
    const use =
      ".group({name: 'In', color: 'red', backgroundColor: '#8ff'}).add({name: 'a', type: 'boolean'}).showHelp()";
    const cwd = addFiles(installedProject(), {
      'group.mjs': `import {oppa, Oppa} from 'optwright/oppa'; if (oppa() instanceof Oppa) oppa()${use}`,
      'group.cjs': `require('optwright/oppa').oppa()${use}`,
    });
    for (const file of ['group.mjs', 'group.cjs']) {
      expect(node([file], {cwd, env: {FORCE_COLOR: '1'}}).stdout).to.contain(
        '\x1b[48;2;136;255;255m\x1b[38;2;255;0;0m  -a',
      );
      expect(node([file], {cwd}).stdout)
        .to.contain('-a')
        .and.not.contain('\x1b');
    }
  });

  it('runs yaml-diff-patch unchanged', () => {
    const published = path.join(root, 'node_modules/yaml-diff-patch');
    const cwd = linkedFolderWith({
      'node_modules/oppa/index.js': "module.exports = require('optwright/oppa');",
      'a.yaml': '# kept\na: 1\n',
      'patch.json': [{op: 'replace', path: '/a', value: 2}],
    });
    fs.cpSync(published, path.join(cwd, 'program'), {recursive: true});
    // Its other dependencies come from this checkout.
    const env = {NODE_PATH: path.join(root, 'node_modules')};
    const start = (home, ...words) => node([path.join(home, 'dist/bin/yaml-patch.js'), ...words], {cwd, env});
    expect(start('program', '-o', 'out.yaml', 'a.yaml', 'patch.json').status).to.equal(0);
    expect(fs.readFileSync(path.join(cwd, 'out.yaml'), 'utf8')).to.equal('# kept\na: 2\n');
    for (const words of [['--help'], []]) expect(start('program', ...words)).to.deep.equal(start(published, ...words));
    expect([start('program', '--bad').status, start(published, '--bad').status]).to.deep.equal([2, 0]);
  });

  for (const compiler of COMPILERS) {
    it(`infers the result on ${compiler}`, () => {
      const source = `import {oppa, type Oppa, type TypeOf} from 'optwright/oppa'; ${SAME}
        const shared = {name: 'out', alias: 'o', type: 'string', default: '-'} as const;
        const parser = oppa({name: 'x'})
          .add(shared)
          .group({name: 'More'})
          .add({name: 'sizes', type: 'number', multi: true, default: [1], match: (size) => size > 0})
          .add({name: 'dry-run', type: 'boolean'});
        const {args}: TypeOf<typeof parser> = parser.parse();
        same<[typeof args.out, typeof args.sizes, (typeof args)['dry-run']], [string, number[], boolean]>(true);
        export const bail = (any: Oppa<unknown>): never => any.showHelp(true);
        export const result = parser.parse();
        export const later = () => bail(parser);
        // @ts-expect-error
        args.other;
        // @ts-expect-error
        oppa().add({name: 'n', type: 'number', default: 'x'});`;
      expect(typeErrors({'a.mts': source, 'a.cts': source}, compiler)).to.equal('');
    });
  }
});
