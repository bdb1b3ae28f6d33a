import type { Instance, JobNumbers } from '../../../wasm/src/engine/instance.ts';
import type { TimeWindow } from '../../../wasm/src/engine/pictures.ts';
import type { JobOutcome, Schedule } from '../../../wasm/src/engine/schedule.ts';

export interface JobLife extends JobNumbers, JobOutcome {
  readonly row: number;
}

/** What the page may ask of a schedule in the worker. Every answer is small, however many jobs there are. */
export class ScheduleQueries {
  constructor(
    private readonly instance: Instance,
    private readonly schedule: Schedule,
  ) {}

  lane = (window: TimeWindow) => this.schedule.lane(window);
  waiting = (window: TimeWindow) => this.schedule.waiting(window);
  waitingAt = (time: number) => this.schedule.waitingAt(time);
  slicesAt = (time: number, limit?: number) => this.schedule.slicesAt(time, limit);
  adjacentEvent = (time: number, direction: 1 | -1) => this.schedule.adjacentEvent(time, direction);

  lives = (firstRow: number, count: number): JobLife[] => {
    const outcomes = this.schedule.outcomes(firstRow, count);
    return this.instance.numbers(firstRow, count).flatMap((numbers, offset) => {
      const outcome = outcomes[offset];
      return outcome ? { row: firstRow + offset, ...numbers, ...outcome } : [];
    });
  };

  livesBetween = (from: number, to: number, limit: number): JobLife[] =>
    [...this.schedule.livingBetween(from, to, limit)].flatMap((row) => this.lives(row, 1));
}
