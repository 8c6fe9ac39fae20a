// Node's own modules. In a bundle that is an ES module, `require` cannot reach them.

export const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');
export const os = (): typeof import('node:os') => process.getBuiltinModule('node:os');
export const path = (): typeof import('node:path') => process.getBuiltinModule('node:path');
export const url = (): typeof import('node:url') => process.getBuiltinModule('node:url');
