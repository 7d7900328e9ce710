import { isRecord } from '../fields/values';

/** Any part of stored Portable Text. The server keeps what it is given, so no member can be relied on. */
export type Part = Record<string, unknown>;

export const partsIn = (list: unknown): Part[] => (Array.isArray(list) ? list.filter(isRecord) : []);

export const textIn = (member: unknown) => (typeof member === 'string' ? member : '');

export const marksOf = (span: Part) => (Array.isArray(span.marks) ? span.marks.map(String) : []);

/** The blocks of a rich text field's value. */
export const blocksOf = (value: unknown) => partsIn(isRecord(value) ? value.json : undefined);

export const fileIdOf = (image: Part) => (isRecord(image.asset) && textIn(image.asset._ref)) || undefined;

export const imageOf = (fileId: string) => ({ _type: 'image', asset: { _type: 'reference', _ref: fileId } });
