export type Order = {
  id: string;
  lines: Array<{ sku: string; quantity: number }>;
  coupon?: string;
};

export interface Audit {}

export class Store<T extends any> {
  private rows: { [id: string]: T } = {};
  retries: number = 3;

  constructor(private readonly name: String) {}

  async save(id: string, row: T): Promise<void> {
    this.rows[id] = row;
  }

  load(id: string): Promise<T | undefined> {
    const self = this;
    return Promise.resolve(self.rows[id]);
  }
}
