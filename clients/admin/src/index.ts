export type * from './admin';
export type * from './props';
