import {expect} from 'chai';
import {COMPILERS, SAME, typeErrors} from '../support/typescript';

const SOURCE = `import {defineConfig, main} from 'optwright/cli';
import {checkProgram, runProgram} from 'optwright/testing';
const config = defineConfig({
  edition: 2,
  options: [{option: 'port', type: 'Port', default: 80}],
  commands: [{command: 'up', positionals: [{name: 'site', required: true}], action: ({site}) => site.length}],
});
const fromMain = await main(config);
const {status, stdout, result} = await runProgram(config, 'up a', {env: {}, cwd: '/', stdin: '', answers: ['y']});
same<typeof result, typeof fromMain>(true);
same<[typeof status, typeof stdout, typeof result.port], [number, string, number]>(true);
await runProgram({edition: 2, options: [{option: 'n', type: 'Int', default: 1}], action: ({n}) => same<typeof n, number>(true)});
// @ts-expect-error -- the answers are a list
await runProgram(config, [], {answers: 'y'});
await checkProgram(config);
export const start = (settings: Parameters<typeof runProgram>[2]) => runProgram(config, [], {...settings});
${SAME}`;

describe('optwright/testing', () => {
  for (const compiler of COMPILERS) {
    it(`gives the result the type that main does, on ${compiler}`, () =>
      expect(typeErrors({'a.mts': SOURCE}, compiler)).to.equal(''));
  }
});
