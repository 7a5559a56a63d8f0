/** A binary heap, whose top is an item that no other precedes. */
export class Heap<Item> {
  readonly #items: Item[] = [];

  constructor(private readonly precedes: (a: Item, b: Item) => boolean) {}

  push(item: Item): void {
    const items = this.#items;
    let place = items.length;
    for (; place > 0 && this.precedes(item, items[(place - 1) >> 1]); place = (place - 1) >> 1)
      items[place] = items[(place - 1) >> 1];
    items[place] = item;
  }

  pop(): Item | undefined {
    const items = this.#items;
    const [top, last] = [items[0], items.pop()!];
    if (items.length === 0) return top;
    let place = 0;
    for (let child = 1; child < items.length; place = child, child = 2 * child + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], last)) break;
      items[place] = items[child];
    }
    items[place] = last;
    return top;
  }
}
