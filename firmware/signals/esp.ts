/** The build makes this false in a driver for one kind of ARM processor. */
export const mayBeEsp: boolean = true;
