import {expect} from 'chai';
import {subset} from 'semver';

const {engines} = require('../../package.json');

describe('`engines`', () => {
  // The range is from Node's docs. test/platforms/oldest-nodes.ts runs programs on the oldest that are admitted.
  it('admits only Nodes that have process.getBuiltinModule', () =>
    expect(subset(engines.node, '^20.16.0 || >=22.3.0'), engines.node).to.equal(true));

  it('admits every other Node from 20.19 on', () =>
    expect(subset('^20.19.0 || >=22.3.0', engines.node), engines.node).to.equal(true));
});
