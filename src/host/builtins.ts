// Node's own modules. In a bundle that is an ES module, `require` cannot reach them.

export const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');
export const os = (): typeof import('node:os') => process.getBuiltinModule('node:os');
export const path = (): typeof import('node:path') => process.getBuiltinModule('node:path');
export const url = (): typeof import('node:url') => process.getBuiltinModule('node:url');
export const util = (): typeof import('node:util') => process.getBuiltinModule('node:util');
export const modules = (): typeof import('node:module') => process.getBuiltinModule('node:module');
export const stream = (): typeof import('node:stream') => process.getBuiltinModule('node:stream');
export const tty = (): typeof import('node:tty') => process.getBuiltinModule('node:tty');
export const readline = (): typeof import('node:readline') => process.getBuiltinModule('node:readline');
export const sea = (): typeof import('node:sea') | undefined => process.getBuiltinModule('node:sea');
export const threads = (): typeof import('node:worker_threads') => process.getBuiltinModule('node:worker_threads');
