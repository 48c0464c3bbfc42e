import type { Step } from './step.ts';
import { Strength } from './strength.ts';

/** Steps by id, in the order written. Each nominal strength is followed by its `.lrfd` and `.asd`, made on demand. */
export class StepBook {
  readonly #written = new Map<string, Step>();

  add(step: Step): Step {
    this.#written.set(step.id, step);
    return step;
  }

  get(id: string): Step | undefined {
    const written = this.#written.get(id);
    if (written) return written;
    const dot = id.lastIndexOf('.');
    const nominal = this.#written.get(id.slice(0, dot));
    const method = id.slice(dot + 1);
    return nominal instanceof Strength && (method === 'lrfd' || method === 'asd') ? nominal[method] : undefined;
  }

  has(id: string): boolean {
    return this.get(id) !== undefined;
  }

  /** Every step, in a plain `Map`. */
  toMap(): Map<string, Step> {
    const steps = new Map<string, Step>();
    for (const step of this.#written.values()) {
      steps.set(step.id, step);
      if (step instanceof Strength) steps.set(step.lrfd.id, step.lrfd).set(step.asd.id, step.asd);
    }
    return steps;
  }
}
