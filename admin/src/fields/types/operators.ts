export const presence = { empty: 'is empty', set: 'is not empty' };

export const equality = { eq: 'is', neq: 'is not' };
