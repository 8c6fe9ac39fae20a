import {run} from 'optwright/cli';

const args = run({
  edition: 2,
  name: 'serve',
  positionals: [{name: 'folder', type: 'ExistingDirectory', default: '.'}],
  options: [
    {option: 'port', alias: 'p', type: 'Port', default: 8080, description: 'Where to listen'},
    {option: 'open', type: 'Boolean'},
    {option: 'skip-ext', type: '[String]'},
  ],
});
console.log(args);
