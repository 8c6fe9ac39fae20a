import {build} from 'rolldown';
import {writeDeclarations} from './declarations.mjs';
import {compileTypicalFunctionsEagerly} from './eager.mjs';
import forBundlers from './for-bundlers.mjs';
import forNode from './for-node.mjs';

// One after another, as the first empties lib/.
for (const options of [...forNode, forBundlers]) await build(options);
await compileTypicalFunctionsEagerly();
writeDeclarations();
