/** A test keeps this equal to the package's version. */
export const version: string = '0.1.0';
