import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import {tool} from '../../.ci/tools';
import {linkedFolderWith, plainEnv} from '../support/project';

const TEXTS = [
  '{\n"a": 1\n"b": 2\n}',
  '{"a": [1 2]}',
  "{'a': 1}",
  '{"a": True}',
  '{"a": "\\q"}',
  '{"a": "b\n"}',
  '{"a": [',
];
const PROGRAM = `const {resolve} = require('optwright/cli');
  const config = {configFile: {option: 'c'}, options: [{option: 'c', type: 'Path'}]};
  for (const stdin of ${JSON.stringify(TEXTS)}) console.log(JSON.stringify(resolve(config, {args: ['-c', '-'], stdin}).errors));`;

describe('a fault in a JSON file', () => {
  const output = (runtime, ...flags) => {
    const cwd = linkedFolderWith({'app.cjs': PROGRAM, 'package.json': {}});
    return spawnSync(runtime, [...flags, 'app.cjs'], {cwd, env: plainEnv, encoding: 'utf8'}).stdout;
  };

  for (const [name, ...flags] of [['node'], ['bun'], ['deno', 'run', '--allow-all']]) {
    it(`is the same error on the newest ${name}`, () => {
      const expected = output(process.execPath);
      expect(expected).to.contain('line 3: not valid JSON: a comma is missing');
      expect(output(tool(name), ...flags)).to.equal(expected);
    });
  }
});
