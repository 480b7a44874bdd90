class Slot {
  peek(): string | null | undefined {
    return 'a';
  }
}
export class EmptySlot extends Slot {
  peek(): undefined {}
}
