import {expect} from 'chai';
import optwright from 'optwright';
import {toDescription, toMan, toMarkdown} from 'optwright/generate';
import {edition2, flag} from '../support/notation';
import {runWith} from '../support/program';

describe('the examples of a config', () => {
  const config = {...edition2(flag('all')), example: ['app one', 'app two']};

  it('are in the help and in each generated file', () => {
    for (const page of [
      runWith(config, ['--help']).stdout,
      optwright(config).generateHelp(),
      toMan(config),
      toMarkdown(config),
    ])
      expect(page).to.match(/examples[^]*app one\s+app two/i);
    expect(toDescription(config).examples).to.deep.equal(config.example);
  });

  it('are a stray key without the edition', () => {
    const earlier = {...config, edition: undefined};
    expect(optwright(earlier).generateHelp()).not.to.match(/app one/);
    expect(() => runWith(earlier, [])).to.throw(/'example' needs 'edition: 2'/);
  });
});
