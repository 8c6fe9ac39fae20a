// A program as plain data.

export interface Description {
  readonly format: 1;
  readonly name: string;
}
