import {expect} from 'chai';
import {npm, root} from '../support/project';

describe('the packed package', () => {
  let packed;
  before(() => ([packed] = JSON.parse(npm(root, 'pack', '--dry-run', '--ignore-scripts', '--json'))));

  it('has at most 510 files', () => expect(packed.entryCount).to.be.at.most(510));

  it('has at most 2.1 MB', () => expect(packed.unpackedSize).to.be.at.most(2_100_000));

  // attw and the tests of types show that none is missing.
  it('has only the declarations that an entry reaches', () =>
    expect(packed.files.map(({path}) => path))
      .to.include('lib/model/config.d.ts')
      .and.not.include('lib/definition/program.d.ts'));
});
