// Publishes a static site as numbered releases. Try: npx ts-node examples/deploy/cli.ts --help
import {main} from 'optwright/cli';
import {program} from './program.js';

void main(program);
