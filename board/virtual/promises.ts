// As in jswrap_promise.c, a rejection that has no handler when its turn comes is an uncaught error, and no more.
import vm from "node:vm";

const REPORT_REJECTIONS = new vm.Script(`(report, handled) => {
  const Native = Promise, { then } = Native.prototype;
  let isWatching = false;
  global.Promise = class Promise extends Native {
    constructor(executor) {
      super(executor);
      if (isWatching) return;
      isWatching = true;
      then.call(this, undefined, reason => handled.has(this) || report(reason));
      isWatching = false;
    }
    then(onValue, onError) {
      handled.add(this);
      return super.then(onValue, onError);
    }
  };
}`);

export function reportRejections(context: vm.Context, report: (error: Error) => void): void {
  const unhandled = (reason?: Error) =>
    report(Object.assign(new Error(`Unhandled promise rejection: ${String(reason)}`), { stack: reason?.stack }));
  (REPORT_REJECTIONS.runInContext(context) as (...values: unknown[]) => void)(unhandled, new WeakSet());
}
