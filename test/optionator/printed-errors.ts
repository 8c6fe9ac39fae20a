import {expect} from 'chai';
import {linkedFolderWith, node} from '../support/project';

describe("a thrown error prints as optionator's does", () => {
  const parse = "require('optwright')({options: [{option: 'n', type: 'Int'}]}).parse('-n x --other')";
  for (const [how, source] of [
    ['uncaught', parse],
    ['given to console.error', `try { ${parse} } catch (error) { console.error(error); }`],
  ]) {
    it(`${how}: its stack, and nothing after it`, () => {
      const {stderr} = node(['a.js'], {cwd: linkedFolderWith({'a.js': source})});
      expect(stderr).to.match(
        /^ParseError: Invalid value for option 'n'.*\n( {4}at .*[^{]\n)+(\nNode\.js.*\n)?(?![^])/m,
      );
      expect(stderr).to.match(/ at \S*throwErrors /);
      expect(Math.max(...stderr.split('\n').map((line) => line.length))).to.be.below(250);
    });
  }
});
