import {main, type Io, type Output} from 'optwright/cli';

export const silent: Output = {write: () => true};

export const start = (io: Io) => main({edition: 2, options: [{option: 'body', type: 'String', allowStdin: true}]}, io);
export const startWith = (stdin: NodeJS.ReadableStream) => start({args: ['--body', '-'], stdin});
export const inputOf = ({stdin}: Io): NodeJS.ReadableStream | string | undefined => stdin;
