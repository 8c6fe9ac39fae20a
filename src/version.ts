export const VERSION: string = '0.4.0';
