/** Beyond this, an argument names more activities than a class can follow, and can take minutes to find. */
export const MAX_EXPLAINED_ACTIVITIES = 36;
