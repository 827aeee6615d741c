// Date on the board's clock and in its time zone, which is UTC until E.setTimeZone() says otherwise.
import vm from "node:vm";

const PARTS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"] as const;

export function boardDates(
  context: vm.Context,
  now: () => number,
): { Date: unknown; setTimeZone: (hours: number) => void } {
  const BoardDate = vm.runInContext("Date", context) as DateConstructor;
  let offset = 0;
  const local = (date: Date) => new Date(date.getTime() + offset);
  for (const part of PARTS) {
    BoardDate.prototype[`get${part}`] = function (this: Date) {
      return local(this)[`getUTC${part}`]();
    };
    BoardDate.prototype[`set${part}`] = function (this: Date, ...values: number[]) {
      return this.setTime(local(this)[`setUTC${part}`](...(values as [number])) - offset);
    };
  }
  BoardDate.prototype.getDay = function (this: Date) {
    return local(this).getUTCDay();
  };
  BoardDate.prototype.getTimezoneOffset = () => 0 - offset / 60_000;

  const timeOf = (values: number[]) => (values.length > 1
    ? Date.UTC(...(values as [number])) - offset
    : (values[0] ?? now()));
  return {
    Date: new Proxy(BoardDate, {
      construct: (_, values: number[]) => new BoardDate(timeOf(values)),
      get: (target, key) => (key === "now" ? now : (Reflect.get(target, key) as unknown)),
    }),
    setTimeZone: hours => void (offset = hours * 3_600_000),
  };
}
