/** A command line that makes no sense, whatever the files hold. */
export class UsageError extends Error {}
