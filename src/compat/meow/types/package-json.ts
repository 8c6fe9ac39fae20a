// The type of `pkg`.

type Texts = Record<string, string | undefined>;
type Person = string | {name: string; email?: string; url?: string};
type Funding = string | {type?: string; url: string};
type Exports = null | string | Exports[] | {[condition: string]: Exports};

export interface PackageJson {
  name?: string;
  version?: string;
  description?: string;
  keywords?: string[];
  homepage?: string;
  bugs?: string | {url?: string; email?: string};
  license?: string;
  author?: Person;
  contributors?: Person[];
  maintainers?: Person[];
  funding?: Funding | Funding[];
  repository?: string | {type: string; url: string; directory?: string};
  type?: 'module' | 'commonjs';
  main?: string;
  module?: string;
  types?: string;
  exports?: Exports;
  imports?: Record<string, Exports>;
  bin?: string | Record<string, string>;
  man?: string | string[];
  files?: string[];
  directories?: Texts;
  scripts?: Texts;
  config?: Record<string, unknown>;
  dependencies?: Texts;
  devDependencies?: Texts;
  optionalDependencies?: Texts;
  peerDependencies?: Texts;
  bundleDependencies?: string[];
  engines?: Texts;
  os?: string[];
  cpu?: string[];
  private?: boolean;
  packageManager?: string;
  publishConfig?: Record<string, unknown>;
  workspaces?: string[] | {packages?: string[]};
  [key: string]: unknown;
}
