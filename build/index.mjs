import {existsSync, symlinkSync} from 'node:fs';
import {build} from 'rolldown';
import {writeDeclarations} from './declarations.mjs';
import {compileTypicalFunctionsEagerly} from './eager.mjs';
import forBundlers from './for-bundlers.mjs';
import forNode from './for-node.mjs';

// One after another, as the first empties lib/.
for (const options of [...forNode, forBundlers]) await build(options);
await compileTypicalFunctionsEagerly();
writeDeclarations();

// examples/deploy is an ES module with a package.json of its own, so it finds optwright as any other project would.
if (!existsSync('node_modules/optwright')) symlinkSync('..', 'node_modules/optwright', 'junction');
