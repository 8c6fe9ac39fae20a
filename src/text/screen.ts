import type {ColorLevel} from './color';

export interface Screen {
  readonly width: number;
  readonly color: boolean;
  readonly level: ColorLevel;
}

const NARROWEST = 24;

/** The columns that a line may fill: all but the last, and no limit where the width is not known. */
export function lineWidth(stdout: {readonly isTTY?: boolean; readonly columns?: number} | undefined): number {
  const columns = stdout?.isTTY ? stdout.columns : undefined;
  return columns! > 0 ? Math.max(NARROWEST, Math.floor(columns!)) - 1 : Infinity;
}
