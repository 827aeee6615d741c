import { UserError } from "../host/errors";

/** An answer that is not taken, where an earlier one may be at fault. Each asker has its own way to ask that again. */
export class Doubt extends UserError {
  /** `part` is such as "3a". Without one, it is for the user to pick. */
  constructor(message: string, readonly part?: string) {
    super(message);
  }
}
