import {expect} from 'chai';
import {addFiles, node} from './project';

const manifest = require('../../package.json');

/** Uses the package that is installed in the project under this name, by `require` and by `import`. */
export function expectToWork(project, name) {
  const use = `console.log(factory({options: [{option: 'n', type: '[Int]'}]}).parse('-n 1,2').n, VERSION, typeof ParseError, typeof DefinitionError, typeof formatError)`;
  const names = '{VERSION, ParseError, DefinitionError, formatError}';
  addFiles(project, {
    'required.cjs': `const factory = require('${name}'); const ${names} = factory; ${use}`,
    'imported.mjs': `import factory, ${names} from '${name}'; ${use}`,
  });
  for (const file of ['required.cjs', 'imported.mjs']) {
    const stdout = `[ 1, 2 ] ${manifest.version} function function function\n`;
    expect(node([file], {cwd: project})).to.deep.equal({status: 0, stdout, stderr: ''});
  }
}
