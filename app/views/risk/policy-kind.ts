/** Whether a policy starts activities strictly in the order of its list. */
export const isSerialPolicy = (method: string) => !method.startsWith('parallel');
