/** Calls a function that does not wait, with `process.platform` changed. Paths stay those of the real system. */
export function asPlatform(platform, call) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', {value: platform});
  try {
    return call();
  } finally {
    Object.defineProperty(process, 'platform', real);
  }
}
