import {main, type Io} from 'optwright/cli';

export const start = (io: Io) => main({edition: 2, options: [{option: 'body', type: 'String', allowStdin: true}]}, io);
export const startWith = (stdin: NodeJS.ReadableStream) => start({args: ['--body', '-'], stdin});
export const inputOf = ({stdin}: Io): NodeJS.ReadableStream | string | undefined => stdin;
