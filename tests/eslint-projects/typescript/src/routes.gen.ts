export const routes: any = ["/cart"];
