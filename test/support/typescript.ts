import path from 'node:path';
import {addFiles, installedProject, node, root} from './project';

export const COMPILERS = ['typescript', 'typescript-5.4', 'typescript-7'];

let count = 0;

/** Checks these files against the packed declarations, and gives what the compiler prints. */
export function typeErrors(files, compiler = 'typescript') {
  const folder = path.join(installedProject(), `types-${count++}`);
  const compilerOptions = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: 'out',
    module: 'node16',
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    noErrorTruncation: true,
  };
  addFiles(folder, {...files, 'tsconfig.json': {compilerOptions}});
  const {stdout, stderr, status} = node([path.join(root, 'node_modules', compiler, 'bin/tsc'), '--pretty', 'false'], {
    cwd: folder,
  });
  return stdout + stderr || (status ? `status ${status}` : '');
}

/** `same<A, B>(true)` compiles only if the two types are identical. */
export const SAME = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(proof: Same<A, B>): void;
`;
