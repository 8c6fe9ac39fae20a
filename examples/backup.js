#!/usr/bin/env node
// A backup tool that only says what it would do. Try: node examples/backup.js --help
const {run} = require('optwright/cli');
const config = require('./backup-config');

const args = run(config);
const say = (text) => args.quiet || console.log(text);
if (args.verbose) console.log(args);

switch (args.command) {
  case 'create': {
    const target = args.server ? `${args.server.host}:${args.server.port ?? 22}` : args.store;
    const skipping = args.exclude.length ? `, skipping ${args.exclude.join(' and ')}` : '';
    say(`Would copy ${args.paths.join(' and ')} to ${target} with ${args.compress}${skipping}.`);
    break;
  }
  case 'restore':
    say(`Would restore snapshot ${args.snapshot} into ${args.into}${args.force ? ', overwriting files' : ''}.`);
    break;
  case 'snapshot list':
    say(`Would list the snapshots${args.since ? ` since ${args.since.toISOString()}` : ''} as ${args.format}.`);
    break;
  case 'snapshot prune':
    say(`Would keep ${args.keep.daily} daily and ${args.keep.weekly ?? 0} weekly snapshots.`);
    break;
}
