import {expect} from 'chai';
import {DefinitionError} from 'optwright';
import {toCompletion} from 'optwright/generate';
import {runWith} from '../support/program';

describe('the completion protocol', () => {
  const config = {
    name: 'demo',
    allowUnknown: true,
    options: [
      {option: 'tags', type: '[String]', enum: {'a b': 'first', 'a:c': 'second'}},
      {option: 'in', type: '[String]', complete: 'file'},
    ],
  };
  const reply = (...words) => runWith(config, ['--optwright-complete=1', ...words]);

  // Installed scripts send these requests and read these replies, so they must never change.
  for (const [request, stdout] of [
    [['bash', 'demo --tags=x,a', 'x,a'], 'none\na\nx,\nx,a\\ b\nx,a:c\n'],
    [['zsh', 'demo --tags=x,a', '--tags=x,a'], 'none\na\n--tags=x,\na b:first\na\\:c:second\n'],
    [['fish', 'demo --tags=x,a'], 'none\na\n--tags=x,\n--tags=x,a b\tfirst\n--tags=x,a:c\tsecond\n'],
    [['nu', 'demo --tags=x,`a '], 'none\na \n--tags=x,\n--tags=x,a b\tfirst\n'],
    [['nu', 'demo --in a\\b'], 'files\na\\b\n\n'],
    [['powershell', "demo --tags='x,a:", "--tags='x,a:"], 'none\na:\n--tags=x,\n0\n--tags=x,a:c\tsecond\n'],
    [['powershell', 'demo --tags=x,a:', 'a:'], 'none\na:\n--tags=x,\n9\n--tags=x,a:c\tsecond\n'],
    [['powershell', 'demo%20--in%20%22%C3%BC%60%24%22%22%20%5Cb'], 'files\nü$" \\b\n\n6\n'],
    [['powershell', "demo --in 'it''s`%", "'it''s`%"], "files\nit's`%\n\n0\n"],
    [['bash', 'demo --in a,b', 'a,b'], 'files\nb\na,\n'],
  ]) {
    it(`answers version 1: ${request.join(' | ')}`, () =>
      expect(reply(...request)).to.deep.equal({stdout, stderr: '', status: 0, value: undefined}));
  }

  it('offers nothing, and does no work, for a version or a shell that it does not know', () => {
    for (const seen of [
      runWith(config, ['--optwright-complete=99', 'bash', 'demo --']),
      reply('csh'),
      runWith({...config, completion: false}, ['--optwright-complete=1', 'bash', 'demo --']),
    ]) {
      expect(seen).to.deep.equal({stdout: 'none\n\n\n', stderr: '', status: 0, value: undefined});
    }
  });

  it('prints the script of toCompletion', () => {
    expect(runWith(config, ['--completion', 'zsh']).stdout).to.equal(toCompletion(config, 'zsh'));
    expect(runWith(config, ['--completion', 'csh'])).to.include({status: 2, stdout: ''});
  });

  it('refuses a name that a shell would not read as text', () => {
    expect(() => toCompletion({name: 'a$(b)'}, 'bash')).to.throw(DefinitionError, /one plain word/);
  });
});
