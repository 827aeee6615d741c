/** The build makes this false for a panel's ready-made module, whose errors must not advise a call that it lacks. */
export const hasEveryCall: boolean = true;
