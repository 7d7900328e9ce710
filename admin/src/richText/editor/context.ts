import type { FormDefinition } from '@platform-cms/core';
import type { Path } from '@portabletext/editor';
import { createContext } from 'react';
import type { Part } from '../portableText';

/** A block that is not text, and where it is. One that is yet to be inserted has no path. */
export interface BlockInHand {
  stored: Part;
  path?: Path;
}

interface Surroundings {
  objects: FormDefinition['objects'];
  /** Opens the block's dialog, if it has one. */
  edit?: (block: BlockInHand) => void;
}

/** What the blocks in an editor know of the field around them. */
export const SurroundingsContext = createContext<Surroundings>({ objects: {} });

export const hasDialog = ({ _type }: Part, objects: FormDefinition['objects']) =>
  _type === 'image' || Boolean(objects[String(_type)]?.fields.length);
