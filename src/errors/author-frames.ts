/** A frame with a place in a file, which is not the runtime's or that of a dependency that calls the library back. */
const IN_SOURCE = /^(?!.*([ (](node:|ext:|native:)|node_modules.(levn|type-check|prelude-ls)\b)).*:\d+:\d+\)?$/;

/**
 * The frames of a stack that was taken in an error's constructor, from the first one of the author's.
 * They are all kept where there is none, or where a bundle has mixed the author's code with the library's.
 */
export function framesFromAuthor(stack: unknown, limit: number): string[] {
  const [own = '', ...frames] = String(stack).match(/^ +at .*/gm) ?? [];
  const lib = /\((?:file:\/\/)?(.*[\\/]lib[\\/])index\.js:/.exec(own)?.[1];
  // The package's lib/index.js holds the classes, and raises nothing. One that does is somebody's bundle.
  if (!lib || frames[0]?.includes(`${lib}index.js`)) return frames;
  const first = frames.findIndex((frame) => !frame.includes(lib) && IN_SOURCE.test(frame));
  return first < 0 ? frames : frames.slice(first, first + limit);
}
