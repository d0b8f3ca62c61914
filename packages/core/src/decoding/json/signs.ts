// The codes of JSON's signs, which are the same in bytes and in text.
export const quote = 0x22;
export const comma = 0x2c;
export const slash = 0x2f;
export const colon = 0x3a;
export const backslash = 0x5c;
export const space = 0x20;
export const openBrace = 0x7b;
export const closeBrace = 0x7d;
/** A bracket differs from its brace by this one bit. */
export const braceBit = 0x20;
