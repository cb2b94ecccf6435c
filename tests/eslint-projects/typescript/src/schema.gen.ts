export const ignored: any = 1;
