// Publishes a static site as numbered releases. Try `node cli.ts --help`, or before Node 22.18 `npx jiti cli.ts --help`.
import {main} from 'optwright/cli';
import {program} from './program.ts';

void main(program);
