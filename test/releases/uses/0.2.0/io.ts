import {createWriteStream} from 'node:fs';
import {main, type Io} from 'optwright/cli';

export interface IoWithInput extends Io {
  readonly stdin: NodeJS.ReadableStream;
}

export interface IoWithStreams extends Io {
  readonly stdout: NodeJS.WritableStream;
  readonly stderr: NodeJS.WriteStream;
}

export class RecordingIo implements Io {
  text = '';
  status: number | undefined;
  readonly stdout = {write: (text: string) => void (this.text += text)};
  constructor(readonly args: string[]) {}
  exit(status: number) {
    this.status = status;
  }
}

declare const streams: {stdin: NodeJS.ReadableStream; stdout: NodeJS.WritableStream};

export const start = (io: Io) => main({options: [{option: 'wait', type: 'Duration'}], action() {}}, io);
start(process);
start(streams);
start(new RecordingIo(['--wait', '1s']));
start({stdout: createWriteStream('log'), exit: process.exit, env: undefined});
