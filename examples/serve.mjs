import {run} from 'optwright/cli';

const args = run({
  name: 'serve',
  description: 'Serve a folder',
  options: [
    {option: 'port', alias: 'p', type: 'Port', default: 8080, description: 'Where to listen'},
    {option: 'log', type: 'String', enum: ['text', 'json'], description: 'How to log'},
    {option: 'cache', type: '{age: Duration, size: Maybe Bytes}', description: 'What to keep'},
  ],
});
console.log(args);
