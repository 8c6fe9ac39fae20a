import {run} from 'optwright/cli';

const args = run({
  edition: 2,
  name: 'serve',
  description: 'Serve a folder',
  positionals: [{name: 'folder', type: 'ExistingDirectory', default: '.', description: 'What to serve'}],
  options: [
    {option: 'port', alias: 'p', type: 'Port', default: 8080, description: 'Where to listen'},
    {option: 'open', type: 'Boolean', description: 'Start a browser'},
    {option: 'log', type: 'String', enum: ['text', 'json'], description: 'How to log'},
    {option: 'cache', type: '{age: Duration, size: Maybe Bytes}', description: 'What to keep'},
  ],
});
console.log(args);
