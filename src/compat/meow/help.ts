import type {PackageJson} from './types/api';
import type {Settings} from './definition';

const indent = (text: string, width: number): string =>
  text
    .split('\n')
    .map((line) => (line.trim() ? ' '.repeat(width) + line : line))
    .join('\n');

function dedent(text: string): string {
  const lines = text.split('\n');
  const depthOf = (line: string): number => line.search(/[^ \t]|$/);
  const least = lines.reduce((depth, line) => (line.trim() ? Math.min(depth, depthOf(line)) : depth), Infinity);
  return lines.map((line) => (depthOf(line) >= least ? line.slice(least) : line)).join('\n');
}

export function helpText({help, description, helpIndent = 2}: Settings, pkg: PackageJson): string {
  let text = '';
  if (help) {
    const body = help.replace(/(?<!\t)\t+\n*$/, '').replace(/^[\r\n]+|(?<![\r\n])[\r\n]+$/g, '');
    text = `\n${body.includes('\n') ? indent(dedent(body), helpIndent) : body}`;
  }
  const summary = description === undefined ? pkg.description : description;
  if (summary) text = text ? `\n${indent(dedent(summary), helpIndent)}\n${text}` : `\n${summary}`;
  return `${text}\n`;
}
