import {Readable} from 'node:stream';
import {main, type InputStream, type Io, type Output, type Question} from 'optwright/cli';

export class Screen implements Output {
  text = '';
  readonly isTTY = true;
  write(text: string) {
    this.text += text;
  }
}

export interface TestIo extends Io {
  readonly stdin: string;
  readonly stdout: Screen;
  readonly asked: Question[];
}

export function testIo(answers: string[]): TestIo {
  const asked: Question[] = [];
  return {stdin: '', stdout: new Screen(), asked, ask: async (question) => answers[asked.push(question) - 1]};
}

export const question: Question = {question: 'Name?', secret: false};
export const answerOf = (io: Io) => io.ask?.(question);
export const inputOf = ({stdin}: Io): InputStream | string | undefined => stdin;

export const start = (io: Io) => main({edition: 2, options: [{option: 'name', type: 'String', prompt: true}]}, io);
start(process);
start(testIo(['Ann']));
start({stdin: Readable.from(['a']), stderr: {write: () => true}});
