/** What was typed for a number, date or JSON value but cannot be read as one. It stays on screen with a `type` error. */
export class UnreadableText {
  constructor(readonly text: string) {}

  toString() {
    return this.text;
  }
}
