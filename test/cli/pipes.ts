import {describeActionsInPipes} from '../support/actions-in-pipes';

describe('an action in its own process', () => describeActionsInPipes(() => [process.execPath]));
