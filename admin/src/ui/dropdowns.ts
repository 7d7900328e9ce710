/** A list that is drawn elsewhere in the page would count as a click outside a popover around its input. */
export const inPlace = { withinPortal: false, shadow: 'md' };
